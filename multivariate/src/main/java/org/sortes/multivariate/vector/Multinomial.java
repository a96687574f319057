package org.sortes.multivariate.vector;

import static org.sortes.kernels.Elementary.log;
import static org.sortes.numerics.special.Logarithms.LOG_SQRT_2PI;

import com.google.auto.service.AutoService;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.sortes.api.Distribution;
import org.sortes.api.Parameter;
import org.sortes.api.RandomVector;
import org.sortes.api.Spec;
import org.sortes.api.UniformSource;
import org.sortes.api.VectorFamily;
import org.sortes.api.VectorInversion;
import org.sortes.api.VectorSampler;
import org.sortes.api.internal.Require;
import org.sortes.api.internal.Vectors;
import org.sortes.distributions.Binomial;
import org.sortes.numerics.special.Stirling;

/**
 * The counts of n trials in several classes. Each count is binomial given those before it. Its odds
 * are its own probability against the sum of the later ones, never against 1 less the earlier ones.
 * So a tiny class keeps its digits, and one of probability 0 gets no trial left over by rounding.
 */
public final class Multinomial extends BuiltInVector {
  /** Counts up to this are exact as doubles, with room to spare for the beta variables. */
  private static final long MAX_TRIALS = 1_000_000_000_000_000L;

  /** Enough for probabilities that were floats, or were printed with six decimals. */
  private static final double ROUNDING = 1e-5;

  private final long n;
  private final double[] p;
  private final double[] later;

  /** Checks the parameters. */
  public Multinomial(long n, double[] p) {
    Limits.dimension(p.length, 1);
    this.n = Require.whole("n", n, 0, MAX_TRIALS);
    this.p = Arrays.stream(p).map(value -> Require.probability("p", value) + 0.0).toArray();
    later = sumsFrom(this.p);
    if (Math.abs(later[0] - 1) > ROUNDING) {
      throw Require.outside("the sum of p", later[0], "within 1e-5 of 1");
    }
  }

  /** The sum from each index on, and a last zero. */
  static double[] sumsFrom(double[] terms) {
    double[] sums = new double[terms.length + 1];
    for (int i = terms.length - 1; i >= 0; i--) {
      sums[i] = terms[i] + sums[i + 1];
    }
    return sums;
  }

  @Override
  public int dimension() {
    return p.length;
  }

  @Override
  public List<Distribution> margins() {
    return Arrays.stream(p).<Distribution>mapToObj(own -> Binomial.of(n, own / later[0])).toList();
  }

  @Override
  public boolean hasDensity() {
    return true;
  }

  /** Loader's (2000) form in deviances, which unlike log factorials do not cancel for large n. */
  @Override
  public double logDensity(double... x) {
    Vectors.point("x", x, dimension());
    if (Arrays.stream(x).anyMatch(count -> count < 0 || count != Math.rint(count))
        || Arrays.stream(x).sum() != (double) n) {
      return Double.NEGATIVE_INFINITY;
    }
    double sum = stirlingPart((double) n);
    for (int i = 0; i < x.length; i++) {
      sum -= stirlingPart(x[i]) + Stirling.deviance(x[i], (double) n * (p[i] / later[0]));
    }
    return sum;
  }

  /** ln k! &minus; k ln k + k. */
  private static double stirlingPart(double k) {
    return k == 0 ? 0 : Stirling.error(k) + log(k) / 2 + LOG_SQRT_2PI;
  }

  @Override
  public VectorSampler sampler(UniformSource uniforms) {
    return new BulkSampler(this, uniforms, 1) {
      @Override
      protected void draw(double[] values, int from, int count) {
        drawOne(source, values, from);
      }
    };
  }

  private void drawOne(UniformSource source, double[] values, int at) {
    long left = n;
    for (int i = 0; i < p.length; i++) {
      long count =
          left == 0
              ? 0
              : BinomialSplit.draw(source, left, p[i] / later[i], later[i + 1] / later[i]);
      values[at + i] = (double) count;
      left -= count;
    }
  }

  @Override
  public VectorInversion inversion() {
    throw new UnsupportedOperationException(
        "multinomial cannot be made by inversion: a count takes a varying number of uniforms");
  }

  @Override
  public Optional<Spec> spec() {
    return Optional.of(specOf("multinomial").with("n", n).with("p", p));
  }

  /** {@code multinomial(n, p)}. */
  @AutoService(VectorFamily.class)
  public static final class Provider implements VectorFamily {
    private static final Parameter TRIALS = Parameter.whole("n", 0, MAX_TRIALS);

    @Override
    public String id() {
      return "multinomial";
    }

    @Override
    public String description() {
      return "The counts of n trials in classes with the list of probabilities p";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(TRIALS, Parameter.other("p"));
    }

    @Override
    public RandomVector create(Spec spec) {
      return new Multinomial((long) TRIALS.read(spec), spec.list("p"));
    }
  }
}

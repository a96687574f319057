package org.sortes.multivariate.vector;

import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.log;
import static org.sortes.numerics.special.Logarithms.LOG_SQRT_2PI;
import static org.sortes.numerics.special.Logarithms.timesLog;

import com.google.auto.service.AutoService;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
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
import org.sortes.distributions.Beta;
import org.sortes.kernels.ExponentialZiggurat;
import org.sortes.kernels.GammaKernel;
import org.sortes.numerics.special.Stirling;

/**
 * Shares that sum to 1: independent gammas of shapes &alpha;<sub>i</sub> over their sum.
 *
 * <p>A gamma of shape below 1 is one of shape + 1 times exp(&minus;E/&alpha;), with E exponential.
 * For tiny shapes every such factor underflows, which leaves 0/0. So the least exponent is taken
 * out of all of them first.
 */
public final class Dirichlet extends BuiltInVector {
  /** Shares may miss a sum of 1 by this much and still have a density. */
  private static final double ROUNDING = 1e-9;

  private final double[] alpha;
  private final GammaKernel[] kernels;
  private final double[] later;
  private final boolean hasSmall;

  /** Checks the shapes. */
  public Dirichlet(double[] alpha) {
    Limits.dimension(alpha.length, 2);
    this.alpha = Arrays.stream(alpha).map(a -> Require.within("alpha", a, 1e-300, 1e290)).toArray();
    kernels = Arrays.stream(this.alpha).mapToObj(GammaKernel::new).toArray(GammaKernel[]::new);
    later = Multinomial.sumsFrom(this.alpha);
    hasSmall = Arrays.stream(this.alpha).anyMatch(a -> a < 1);
  }

  @Override
  public int dimension() {
    return alpha.length;
  }

  @Override
  public List<Distribution> margins() {
    double[] earlier = alpha.clone();
    for (int i = 1; i < earlier.length; i++) {
      earlier[i] += earlier[i - 1];
    }
    return IntStream.range(0, alpha.length)
        .<Distribution>mapToObj(
            i -> Beta.of(alpha[i], (i == 0 ? 0 : earlier[i - 1]) + later[i + 1]))
        .toList();
  }

  @Override
  public boolean hasDensity() {
    return true;
  }

  /** In terms of deviances, which unlike log gammas do not cancel for large shapes. */
  @Override
  public double logDensity(double... x) {
    Vectors.point("x", x, dimension());
    if (Arrays.stream(x).anyMatch(share -> share < 0)
        || !(Math.abs(Arrays.stream(x).sum() - 1) <= ROUNDING)) {
      return Double.NEGATIVE_INFINITY;
    }
    double total = later[0];
    double sum = stirlingPart(total);
    for (int i = 0; i < x.length; i++) {
      double a = alpha[i];
      sum -= stirlingPart(a);
      sum -=
          total * x[i] > 1e-290
              ? Stirling.deviance(a, total * x[i]) + log(x[i])
              : a * (log(a) - log(total) - 1) + timesLog(1 - a, x[i]);
    }
    // A zero and a pole at once.
    return Double.isNaN(sum) ? Double.NEGATIVE_INFINITY : sum;
  }

  /** ln &Gamma;(a) &minus; a ln a + a. */
  private static double stirlingPart(double a) {
    return Stirling.error(a) - log(a) / 2 + LOG_SQRT_2PI;
  }

  @Override
  public VectorSampler sampler(UniformSource source) {
    int words = Arrays.stream(alpha).mapToInt(GammaKernel::words).sum();
    return new WordVectorSampler(this, source, words, this::transform);
  }

  private void transform(long[] words, int first, double[] values, int at) {
    int size = alpha.length;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0, extra = first + 2 * size; hasSmall && i < size; i++) {
      values[at + i] = alpha[i] < 1 ? ExponentialZiggurat.of(words[extra++]) / alpha[i] : 0;
      least = Math.min(least, values[at + i]);
    }
    double sum = 0;
    for (int i = 0; i < size; i++) {
      double gamma = kernels[i].of(words[first + 2 * i], words[first + 2 * i + 1]);
      values[at + i] = hasSmall ? gamma * exp(least - values[at + i]) : gamma;
      sum += values[at + i];
    }
    for (int i = 0; i < size; i++) {
      values[at + i] /= sum;
    }
  }

  @Override
  public VectorInversion inversion() {
    throw new UnsupportedOperationException(
        "dirichlet cannot be made by inversion: its gamma variables are drawn by rejection");
  }

  @Override
  public Optional<Spec> spec() {
    return Optional.of(specOf("dirichlet").with("alpha", alpha));
  }

  /** {@code dirichlet(alpha)}. */
  @AutoService(VectorFamily.class)
  public static final class Provider implements VectorFamily {
    @Override
    public String id() {
      return "dirichlet";
    }

    @Override
    public String description() {
      return "Shares that sum to 1, with means in proportion to the list alpha";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(Parameter.other("alpha"));
    }

    @Override
    public RandomVector create(Spec spec) {
      return new Dirichlet(spec.list("alpha"));
    }
  }
}

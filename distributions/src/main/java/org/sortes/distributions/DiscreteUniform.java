package org.sortes.distributions;

import static org.sortes.distributions.estimation.Fitting.Data.COUNTS;
import static org.sortes.distributions.estimation.Fitting.Round.FIRST;

import com.google.auto.service.AutoService;
import java.util.Optional;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.api.internal.Require;
import org.sortes.distributions.estimation.EstimationProblem;
import org.sortes.distributions.estimation.Fitting;
import org.sortes.distributions.family.ParametricFamily;
import org.sortes.distributions.family.Variable;
import org.sortes.distributions.internal.likelihood.Corners;

/**
 * The uniform distribution on the whole numbers from min to max, both included: P(k) = 1 / (max
 * &minus; min + 1).
 *
 * <p>Its spec is {@code discrete-uniform(min, max)}. The range may be that of all longs; beyond
 * 2<sup>53</sup>, {@code sampleLong} gives the values exactly.
 */
public final class DiscreteUniform extends IntegerDistribution {
  private final long min;
  private final long max;

  private DiscreteUniform(long min, long max) {
    this.min = min;
    this.max = max;
  }

  /**
   * Makes the distribution.
   *
   * @param min any long
   * @param max at least min
   * @return the distribution
   */
  public static DiscreteUniform of(long min, long max) {
    return new DiscreteUniform(min, Require.whole("max", max, min, Long.MAX_VALUE));
  }

  /**
   * The least value.
   *
   * @return the parameter {@code min}
   */
  public long min() {
    return min;
  }

  /**
   * The greatest value.
   *
   * @return the parameter {@code max}
   */
  public long max() {
    return max;
  }

  @Override
  protected Spec toSpec() {
    return Spec.of("discrete-uniform").with("min", min).with("max", max);
  }

  @Override
  boolean isBelow(double k) {
    return compare(k, min) < 0;
  }

  @Override
  boolean isBeyond(double x, boolean inclusive) {
    return compare(x, max) >= (inclusive ? 0 : 1);
  }

  @Override
  protected double massAt(double k) {
    return 1 / size();
  }

  @Override
  protected double logMassAt(double k) {
    return 0 - StrictMath.log(size());
  }

  @Override
  protected double tail(double k, boolean upper) {
    return (upper ? distance((long) k, max) : distance(min, (long) k) + 1) / size();
  }

  @Override
  protected double logTail(double k, boolean upper) {
    double p = tail(k, upper);
    return p < 0.5 ? StrictMath.log(p) : StrictMath.log1p(-tail(k, !upper));
  }

  @Override
  protected double guess(double p, boolean upper) {
    return upper ? (double) max - p * size() : (double) min + (p * size() - 1);
  }

  @Override
  public double lowerBound() {
    return roundedDown(min);
  }

  @Override
  public double upperBound() {
    return roundedUp(max);
  }

  @Override
  public double mean() {
    return (double) ((min >> 1) + (max >> 1)) + 0.5 * (double) ((min & 1) + (max & 1));
  }

  @Override
  public double variance() {
    return distance(min, max) * (size() + 1) / 12;
  }

  @Override
  public double skewness() {
    return min < max ? 0 : Double.NaN;
  }

  @Override
  public double excessKurtosis() {
    return min < max ? -1.2 * (1 + 2 / (size() * size() - 1)) : Double.NaN;
  }

  @Override
  public double entropy() {
    return StrictMath.log(size());
  }

  @Override
  public Optional<double[]> turningPoints() {
    return turnsAt();
  }

  @Override
  public Optional<Variable> representation() {
    return Optional.of(Variable.wholeNumber(min, max));
  }

  private double size() {
    return distance(min, max) + 1;
  }

  /** to - from, which may be beyond the greatest long. */
  private static double distance(long from, long to) {
    long difference = to - from;
    return difference >= 0 ? (double) difference : (double) difference + 0x1p64;
  }

  /**
   * The family in specs.
   *
   * @since 0.2.0
   */
  @AutoService(Family.class)
  public static final class Provider extends ParametricFamily {
    /** For {@link java.util.ServiceLoader}. */
    public Provider() {
      super(
          "discrete-uniform",
          "Whole numbers from min to max, both included, equally likely",
          Parameter.whole("min", Long.MIN_VALUE, Long.MAX_VALUE),
          Parameter.whole("max", Long.MIN_VALUE, Long.MAX_VALUE));
    }

    @Override
    public Distribution create(Spec spec) {
      return of(spec.wholeNumber("min"), spec.wholeNumber("max"));
    }

    @Override
    public Fitting fitting() {
      return Fitting.solvedBy(Provider::solve).triedFor(COUNTS, FIRST);
    }

    private static void solve(EstimationProblem p) {
      p.sample().requireWholeFrom(Double.NEGATIVE_INFINITY);
      Corners.atExtremes(p);
    }
  }
}

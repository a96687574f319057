package org.sortes.distributions;

import org.sortes.api.Spec;
import org.sortes.api.internal.Require;

/** The uniform distribution on the whole numbers from min to max, both included. */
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
  Spec toSpec() {
    return Spec.of("discrete-uniform").with("min", min).with("max", max);
  }

  @Override
  long first() {
    return min;
  }

  @Override
  boolean isBeyond(double x, boolean inclusive) {
    return compare(x, max) >= (inclusive ? 0 : 1);
  }

  @Override
  double massAt(double k) {
    return 1 / size();
  }

  @Override
  double logMassAt(double k) {
    return 0 - StrictMath.log(size());
  }

  @Override
  double tail(double k, boolean upper) {
    return (upper ? distance((long) k, max) : distance(min, (long) k) + 1) / size();
  }

  @Override
  double logTail(double k, boolean upper) {
    double p = tail(k, upper);
    return p < 0.5 ? StrictMath.log(p) : StrictMath.log1p(-tail(k, !upper));
  }

  @Override
  double guess(double p, boolean upper) {
    return upper ? (double) max - p * size() : (double) min + (p * size() - 1);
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
  public String defaultMethod() {
    return "lemire";
  }

  private double size() {
    return distance(min, max) + 1;
  }

  /** to - from, which may be beyond the greatest long. */
  private static double distance(long from, long to) {
    long difference = to - from;
    return difference >= 0 ? (double) difference : (double) difference + 0x1p64;
  }
}

package org.sortes.numerics.quadrature;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Adaptive Clenshaw-Curtis quadrature over finite and infinite ranges. It copes with jumps, kinks,
 * integrable poles and power tails, and aims at 1e-13 of the integral of the absolute value. The
 * work is bounded by a few thousand panels, after which the best estimate is returned.
 *
 * <p>The integrand is not evaluated at the ends. A peak that is narrow beside its distance from
 * zero needs a break point on it.
 */
public final class Quadrature {
  /** The powers of two from 2^-40 to 2^40 with both signs: where any integrand is looked at. */
  private static final double[] PROBES =
      IntStream.rangeClosed(-40, 40)
          .mapToDouble(k -> Math.scalb(1.0, k))
          .flatMap(x -> DoubleStream.of(-x, x))
          .sorted()
          .toArray();

  /** Beyond this magnitude, or its reciprocal, a NaN is taken for infinity times zero. */
  private static final double EXTREME = 1e30;

  private Quadrature() {}

  /**
   * The integral of {@code f} from {@code lower} to {@code upper}, either of which may be infinite.
   * It is infinite if it diverges as a power does, and NaN if it does so with both signs. The
   * {@code breaks} mark peaks, jumps and kinks, in any order; those outside the range are ignored.
   */
  public static double integrate(
      DoubleUnaryOperator f, double lower, double upper, double... breaks) {
    if (!(lower <= upper)) {
      throw new IllegalArgumentException("cannot integrate from " + lower + " to " + upper);
    }
    return lower == upper ? 0 : partition(f, lower, upper, breaks).integral();
  }

  /** The pieces behind {@link #integrate}, for a range that is not empty. */
  static Partition partition(DoubleUnaryOperator f, double lower, double upper, double[] breaks) {
    DoubleUnaryOperator checked = x -> value(f, x, upper);
    double[] points = Arrays.stream(PROBES).filter(x -> x > lower && x < upper).toArray();
    Witnesses witnesses = new Witnesses(points, Arrays.stream(points).map(checked).toArray());
    return new Partition(checked, lower, upper, breaks, witnesses, Partition.Effort.QUICK);
  }

  private static double value(DoubleUnaryOperator f, double x, double upper) {
    double value = f.applyAsDouble(x);
    if (!Double.isFinite(value) && Math.nextUp(x) < upper) {
      // A node may fall on a pole, and a single point has no weight.
      value = f.applyAsDouble(Math.nextUp(x));
    }
    if (!Double.isNaN(value)) {
      return value;
    }
    if (Math.abs(x) > EXTREME || Math.abs(x) < 1 / EXTREME) {
      return 0;
    }
    throw new IllegalArgumentException("the integrand is NaN at " + x);
  }
}

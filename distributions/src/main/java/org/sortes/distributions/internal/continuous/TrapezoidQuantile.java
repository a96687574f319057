package org.sortes.distributions.internal.continuous;

import org.sortes.distributions.family.Mapping;

/**
 * The quantile function of a trapezoid on a &le; b &le; c &le; d, without the branches that random
 * input would mispredict. On each of the three pieces it is start + slope &middot; v + root
 * &middot; &radic;v, where v is the distance in probability from the piece's origin.
 */
public final class TrapezoidQuantile implements Mapping {
  private final double riseEnd;
  private final double fallStart;

  /** Origin, start, slope and root of each piece. */
  private final double[] pieces;

  /** For corners in order, of which a and d differ. */
  public TrapezoidQuantile(double a, double b, double c, double d) {
    // The width of the rectangle with the same height and area. Halves keep it from overflowing.
    double base = (d / 2 - a / 2) + (c / 2 - b / 2);
    double rise = (b / 2 - a / 2) / base;
    double fall = (d / 2 - c / 2) / base;
    riseEnd = rise;
    fallStart = b == c ? rise : Math.max(rise, 1 - fall);
    pieces =
        new double[] {
          0,
          a,
          0,
          2 * Math.sqrt(rise) * base,
          rise,
          b,
          base,
          0,
          1,
          d,
          0,
          -2 * Math.sqrt(fall) * base
        };
  }

  @Override
  public double apply(double u) {
    int piece = 4 * (isNegative(riseEnd - u) + isNegative(fallStart - u));
    double v = Math.abs(u - pieces[piece]);
    return pieces[piece + 1] + (pieces[piece + 2] * v + pieces[piece + 3] * Math.sqrt(v));
  }

  @Override
  public void apply(double[] values, int from, int to) {
    for (int i = from; i < to; i++) {
      values[i] = apply(values[i]);
    }
  }

  private static int isNegative(double x) {
    return (int) (Double.doubleToRawLongBits(x) >>> 63);
  }
}

package org.sortes.distributions.internal.custom;

import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.log;

import org.sortes.numerics.quadrature.SinhRule;

/**
 * The integral of a smooth density with one peak, by {@link SinhRule}. The range is first stretched
 * over the whole line by a logarithm or a logit. A power of the distance from an end then becomes a
 * straight line in the logarithm, which is continued where doubles cannot follow it.
 */
final class SmoothMass {
  /** The logarithm of a share of the highest value that no sum would notice. */
  private static final double LOG_NEGLIGIBLE = -36;

  /** Nearer to an end than this share of its size, a point has lost half its digits. */
  private static final double NEAR = 0x1p-27;

  /** The error that a continued end may add. */
  private static final double WORST_ERROR = 1e-10;

  /**
   * What stands for the logarithm beyond the coordinate y: a straight line, plus a bend in
   * proportion to the distance from the end.
   */
  private record End(double y, double log, double slope, double bend, double error) {
    double logAt(double beyond) {
      return log + slope * (beyond - y) + bend * (exp(-Math.abs(beyond - y)) - 1);
    }
  }

  private final CheckedDensity density;
  private final double lower;
  private final double upper;

  private SmoothMass(CheckedDensity density) {
    this.density = density;
    lower = density.function.lower();
    upper = density.function.upper();
  }

  /** The integral of the scaled density, or NaN if it has several peaks or is not smooth. */
  static double of(CheckedDensity density, Scan scan) {
    return new SmoothMass(density).integrate(scan);
  }

  private double integrate(Scan scan) {
    double[] points = scan.points;
    double[] logs = new double[points.length];
    int best = 0;
    for (int i = 0; i < points.length; i++) {
      // Most points are too low to be worth a logarithm.
      double slope = slope(points[i]);
      double rough = scan.logs[i] - density.logScale + CheckedDensity.roughLog(slope);
      logs[i] =
          rough < 2 * LOG_NEGLIGIBLE
              ? rough
              : scan.logs[i] - density.logScale + logSlope(points[i]);
      best = logs[i] > logs[best] ? i : best;
    }
    if (best == 0 || best == points.length - 1 || !fallsAway(logs, best)) {
      return Double.NaN;
    }
    End left = end(-1);
    End right = end(1);
    double mass =
        SinhRule.integrate(
            y ->
                y < left.y ? left.logAt(y) : y > right.y ? right.logAt(y) : between(left, y, right),
            coordinate(points[best - 1]),
            coordinate(points[best]),
            coordinate(points[best + 1]));
    return left.error + right.error <= WORST_ERROR * mass ? mass : Double.NaN;
  }

  private static boolean fallsAway(double[] logs, int best) {
    for (int i = 0; i < logs.length; i++) {
      double inner = logs[i < best ? i + 1 : i > best ? i - 1 : i];
      if (logs[i] > inner + 1e-9 && logs[i] > logs[best] + LOG_NEGLIGIBLE) {
        return false;
      }
    }
    return true;
  }

  /** Near an end the point is rounded by much of its distance, which the slope makes good. */
  private double between(End left, double y, End right) {
    double x = point(y);
    End nearer = y - left.y < right.y - y ? left : right;
    boolean near = Math.abs(y - nearer.y) < 12 && nearer.slope != 0;
    if (near) {
      return logAt(x) + nearer.slope * (y - coordinate(x));
    }
    // From an end at zero, the logarithm of the slope is the coordinate itself.
    return lower == 0 && Double.isInfinite(upper)
        ? density.logOfScaled(density.finite(x)) + y
        : logAt(x);
  }

  private End end(int side) {
    double bound = side < 0 ? lower : upper;
    double near = Math.max(Grid.TINY, Math.scalb(NEAR, Math.getExponent(bound)));
    double[] y = new double[4];
    double[] logs = new double[4];
    for (int i = 0; i < 4; i++) {
      double x =
          Double.isInfinite(bound)
              ? side * Math.scalb(Grid.HUGE, -2 * i)
              : bound - side * Math.scalb(near, 2 * i);
      if (!(x > lower && x < upper)) {
        return new End(Double.NaN, 0, 0, 0, Double.NaN);
      }
      y[i] = coordinate(x);
      logs[i] = logAt(x);
      if (logs[0] < 2 * LOG_NEGLIGIBLE) {
        return new End(y[0], Double.NEGATIVE_INFINITY, 0, 0, 0);
      }
    }
    double slope = slopeWithoutBend(y, logs, 0);
    double drift = Math.abs(slope - slopeWithoutBend(y, logs, 1));
    double bend = (slope * (y[0] - y[1]) - (logs[0] - logs[1])) / 3;
    double decay = -side * slope;
    boolean onLine = Double.isInfinite(lower) && Double.isInfinite(upper);
    // A slope that drifts goes on doing so over the whole length of the tail.
    double error = exp(logs[0]) / decay * (onLine ? 1 : drift / decay * Math.max(1, 1 / decay));
    return new End(y[0], logs[0], slope, bend, decay > 0 ? error : Double.NaN);
  }

  /** From three points, each four times as far from the end as the last, as the bend is. */
  private static double slopeWithoutBend(double[] y, double[] logs, int i) {
    return (4 * (logs[i] - logs[i + 1]) - (logs[i + 1] - logs[i + 2]))
        / (4 * (y[i] - y[i + 1]) - (y[i + 1] - y[i + 2]));
  }

  private double logAt(double x) {
    return density.logOfScaled(density.finite(x)) + logSlope(x);
  }

  private double coordinate(double x) {
    if (Double.isInfinite(upper)) {
      return Double.isInfinite(lower) ? x : log(x - lower);
    }
    return Double.isInfinite(lower) ? -log(upper - x) : log((x - lower) / (upper - x));
  }

  /** The inverse of {@link #coordinate}, measured from the nearer end. */
  private double point(double y) {
    if (Double.isInfinite(upper)) {
      return Double.isInfinite(lower) ? y : lower + exp(y);
    } else if (Double.isInfinite(lower)) {
      return upper - exp(-y);
    }
    double distance = (upper - lower) / (1 + exp(Math.abs(y)));
    return y < 0 ? lower + distance : upper - distance;
  }

  private double logSlope(double x) {
    return Double.isInfinite(lower) && Double.isInfinite(upper) ? 0 : log(slope(x));
  }

  /** The derivative of {@link #point} at the coordinate of x. */
  private double slope(double x) {
    if (Double.isInfinite(upper)) {
      return Double.isInfinite(lower) ? 1 : x - lower;
    }
    return Double.isInfinite(lower) ? upper - x : (x - lower) * ((upper - x) / (upper - lower));
  }
}

package org.sortes.distributions.internal.custom;

import static org.sortes.distributions.internal.custom.CheckedDensity.roughLog;

import java.util.Set;
import org.sortes.numerics.OrderedDoubles;
import org.sortes.numerics.Overflow;

/**
 * Refuses a function that drops to zero, while it still has mass, because a step inside it has
 * overflowed. A function may also be written to end, so each test asks for a sign of overflow.
 */
final class Cliffs {
  /** The 25th power overflows here. */
  private static final double LEAST_OVERFLOW = 1e12;

  /**
   * The last k before a common term leaves the range of doubles: k^k; (k + 1)!, k! and (k - 1)!;
   * exp(3k), 10^k, exp(2k), 5^k, 4^k, 3^k, exp(k), exp(-k), 2^k, 2^-k and exp(k/2).
   */
  private static final Set<Integer> LAST_WHOLE =
      Set.of(143, 169, 170, 171, 236, 308, 354, 441, 511, 646, 709, 745, 1023, 1074, 1419);

  private Cliffs() {}

  /** Looks at both ends of a scan that is not empty, where more than exp(logSlight) may be lost. */
  static void refuse(Scan scan, double logSlight) {
    for (int side = -1; side <= 1; side += 2) {
      int outermost = side < 0 ? 0 : scan.points.length - 1;
      int edge = outermost;
      while (scan.logs[edge] == Double.NEGATIVE_INFINITY) {
        edge -= side;
      }
      if (edge != outermost && scan.logs[edge] + roughLog(scan.points[edge]) >= logSlight) {
        if (endsAsPower(scan, edge, side)) {
          throw refusal(scan.function, scan.points[edge], ": its mass may be infinite");
        }
        double x = scan.function.mayOverflow() ? overflow(scan, edge, side, logSlight) : Double.NaN;
        if (!Double.isNaN(x)) {
          throw refusal(
              scan.function, x, ". Give its logarithm, written so that no step overflows");
        }
      }
    }
  }

  /** The point after which an overflow has taken the mass away, or NaN. */
  private static double overflow(Scan scan, int edge, int side, double logSlight) {
    UserFunction function = scan.function;
    double inside = scan.points[edge];
    double outside = scan.points[edge + side];
    if (!function.whole()) {
      double x = Overflow.find(scan::logAt, inside, outside);
      return Double.isNaN(x) || isSlight(scan, x, logSlight) ? Double.NaN : x;
    }
    double beyond =
        OrderedDoubles.least(
            t -> scan.logAt(side * t) == Double.NEGATIVE_INFINITY, side * inside, side * outside);
    double last = side * Math.rint(beyond - 0.25);
    boolean marked = LAST_WHOLE.contains((int) Math.abs(last)) && !isFlatOrPower(scan, last);
    // Where the numerator overflows as well, the zeros turn into NaNs.
    for (int i = edge; i >= 0 && i < scan.points.length; i += side) {
      marked |= Double.isNaN(scan.values[i]) && scan.values[edge + side] == function.zero();
    }
    return marked && !isSlight(scan, last, logSlight) ? last : Double.NaN;
  }

  /** Such masses have no term that grows fast enough, and 1023 is a natural place to end them. */
  private static boolean isFlatOrPower(Scan scan, double last) {
    if (!(last / 4 > scan.function.lower() && last / 4 < scan.function.upper())) {
      return false;
    }
    double outer = scan.logAt(last) - scan.logAt(last / 2);
    double inner = scan.logAt(last / 2) - scan.logAt(last / 4);
    return Math.abs(outer - inner) <= 0.05 * Math.abs(outer);
  }

  private static boolean isSlight(Scan scan, double x, double logSlight) {
    return scan.logAt(x) + roughLog(x) < logSlight;
  }

  /**
   * x^19 / (1 + x^20) has infinite mass, but drops to zero where the power overflows. That shows as
   * a power tail which ends all at once, far out.
   */
  private static boolean endsAsPower(Scan scan, int edge, int side) {
    double[] points = scan.points;
    double x = points[edge];
    if (x * side < LEAST_OVERFLOW
        || Double.isFinite(side < 0 ? scan.function.lower() : scan.function.upper())) {
      return false;
    }
    int inner = edge;
    while (inner - side >= 0 && inner - side < points.length && points[inner] / x > 1e-3) {
      inner -= side;
    }
    return Math.abs(scan.logs[inner] - scan.logs[edge]) < 4 * roughLog(x / points[inner]);
  }

  private static IllegalArgumentException refusal(UserFunction function, double x, String more) {
    return new IllegalArgumentException(
        function.name()
            + " has not died out when it drops to zero after "
            + function.at(x)
            + ", as if the formula overflows"
            + more
            + ". If it does end there, give that as the end of its range");
  }
}

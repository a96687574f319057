package org.sortes.distributions.internal.custom;

import java.util.ArrayList;
import java.util.List;
import org.sortes.kernels.Elementary;
import org.sortes.numerics.quadrature.Witnesses;

/**
 * A user's density, scaled to a mass of the order of one, with invalid values refused.
 *
 * <p>Sound formulas break down where it does not matter: x^3 / (exp(x) - 1) is infinite below
 * 1e-16, and exp(x) / (1 + exp(x))^2 is NaN above 710. Such a hole is forgiven if, to judge by its
 * surroundings, it holds no mass to speak of. So is a negative value of the size of rounding.
 */
final class CheckedDensity {
  /** The logarithm of the share of the mass that a hole may hide: 1e-13. */
  private static final double LOG_NEGLIGIBLE = -30;

  /** A negative value this small beside the typical density is a zero that has been rounded. */
  private static final double ROUNDING = 1e-13;

  private static final int LEAST_NEIGHBOURS = 8;
  private static final double LN_2 = Elementary.log(2);

  private record Hole(double lower, double upper, double fill) {}

  final UserFunction function;

  /** The logarithm of what the user's density has been divided by. */
  final double logScale;

  private final double factor;
  private final double negativeSlack;
  private final List<Hole> holes = new ArrayList<>();

  /** Judges the invalid values of a scan that is not empty. */
  CheckedDensity(Scan scan) {
    function = scan.function;
    double[] points = scan.points;
    double[] logs = scan.logs;
    // A rough cdf by lower sums, in which no pole or narrow peak can count for too much.
    double[] sums = new double[points.length];
    double largest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < points.length; i++) {
      double low = i == 0 ? Double.NEGATIVE_INFINITY : Math.min(logs[i - 1], logs[i]);
      if (low > Double.NEGATIVE_INFINITY) {
        sums[i] = low + roughLog(points[i] - points[i - 1]);
      } else {
        sums[i] = logs[i] + roughLog(Math.ulp(points[i]));
      }
      largest = Math.max(largest, Math.max(sums[i], logs[i] + roughLog(Math.ulp(points[i]))));
    }
    double total = 0;
    for (int i = 0; i < points.length; i++) {
      total += sums[i] - largest > -40 ? Elementary.exp(sums[i] - largest) : 0;
      sums[i] = total;
    }
    double logMass = largest + Elementary.log(Math.max(total, 1));
    int exponent = (int) Math.max(-1000, Math.min(1000, logMass / LN_2));
    logScale = function.logarithmic() ? logMass : exponent * LN_2;
    factor = Math.scalb(1.0, -exponent);

    int first = firstReaching(sums, total / 8);
    int last = firstReaching(sums, total * 7 / 8);
    negativeSlack = ROUNDING * Math.max(0, Math.min(scan.values[first], scan.values[last]));
    Cliffs.refuse(scan, logMass + LOG_NEGLIGIBLE);
    judge(scan, logMass, Math.max(Math.abs(points[first]), Math.abs(points[last])));
  }

  /** The logarithm, rounded down to that of a power of two. */
  static double roughLog(double x) {
    return Math.getExponent(x) * LN_2;
  }

  private static int firstReaching(double[] sums, double target) {
    int i = 0;
    while (i < sums.length - 1 && sums[i] < target) {
      i++;
    }
    return i;
  }

  private void judge(Scan scan, double logMass, double extent) {
    double[] values = scan.values;
    scan.refuseAny(0, values.length, this::isNegative);
    int i = 0;
    while (i < values.length) {
      int end = i;
      while (end < values.length && !UserFunction.isNumber(values[end])) {
        end++;
      }
      if (end > i) {
        holes.add(forgive(scan, i, end, logMass, extent));
      }
      i = Math.max(end, i + 1);
    }
  }

  private boolean isNegative(double value) {
    return !function.logarithmic() && value < -negativeSlack;
  }

  /** The hole of the invalid values from index {@code from} up to {@code to}, or a refusal. */
  private Hole forgive(Scan scan, int from, int to, double logMass, double extent) {
    double[] points = scan.points;
    double a = from == 0 ? function.lower() : points[from - 1];
    double b = to == points.length ? function.upper() : points[to];
    double width = Math.min(b - a, Math.max(extent, Math.min(Math.abs(a), Math.abs(b))));
    double highest = Double.NEGATIVE_INFINITY;
    for (int i = from - 1; i >= 0; i--) {
      if (from - i > LEAST_NEIGHBOURS && a - points[i] > width / 8) {
        break;
      }
      highest = Math.max(highest, scan.logs[i]);
    }
    for (int i = to; i < points.length; i++) {
      if (i - to >= LEAST_NEIGHBOURS && points[i] - b > width / 8) {
        break;
      }
      highest = Math.max(highest, scan.logs[i]);
    }
    if (highest + Elementary.log(width) > logMass + LOG_NEGLIGIBLE) {
      scan.refuseAny(from, to, value -> true);
    }
    double border = scan.values[from == 0 ? to : from - 1];
    boolean narrow = b - a <= width;
    return new Hole(a, b, narrow ? Math.max(border, function.zero()) : function.zero());
  }

  /** The value as the user's function gives it, with holes filled; infinite only at a pole. */
  double unscaled(double x) {
    double value = function.f().applyAsDouble(x);
    if (value == Double.POSITIVE_INFINITY && UserFunction.isNumber(function.near(x))) {
      return value;
    }
    if (value == Double.POSITIVE_INFINITY && Math.abs(x) < Grid.TINY && holes.isEmpty()) {
      return value;
    }
    return checked(x, UserFunction.isNumber(value) ? value : function.near(x));
  }

  private double checked(double x, double value) {
    if (UserFunction.isNumber(value)) {
      if (isNegative(value)) {
        throw function.invalid(x, value);
      }
      return Math.max(value, function.zero());
    }
    for (Hole hole : holes) {
      if (x >= hole.lower && x <= hole.upper) {
        return hole.fill;
      }
    }
    if (Math.abs(x) > Grid.HUGE) {
      return function.zero();
    }
    double inner = x < 0 || function.upper() <= 0 ? -Grid.TINY : Grid.TINY;
    if (Math.abs(x) < Grid.TINY && inner > function.lower() && inner < function.upper()) {
      return checked(inner, function.near(inner));
    }
    throw function.invalid(x, value);
  }

  /** The scaled density that a checked value stands for. */
  double scale(double value) {
    return function.logarithmic() ? Elementary.exp(value - logScale) : value * factor;
  }

  /** The logarithm of {@link #scale}. */
  double logOfScaled(double value) {
    return (function.logarithmic() ? value : Elementary.log(value)) - logScale;
  }

  /** The checked value, for integration: a pole gives way to its neighbour. */
  double finite(double x) {
    return checked(x, function.near(x));
  }

  /** The scaled density, for integration. */
  double integrand(double x) {
    return scale(finite(x));
  }

  Witnesses witnesses(Scan scan) {
    double[] scaled = new double[scan.points.length];
    for (int i = 0; i < scaled.length; i++) {
      scaled[i] = scale(checked(scan.points[i], scan.values[i]));
    }
    return new Witnesses(scan.points, scaled);
  }
}

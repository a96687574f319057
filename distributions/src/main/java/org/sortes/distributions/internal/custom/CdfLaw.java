package org.sortes.distributions.internal.custom;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sortes.api.internal.Text;
import org.sortes.numerics.OrderedDoubles;
import org.sortes.numerics.Overflow;

/** A distribution from its cdf, and perhaps its survival function for the upper tail. */
public final class CdfLaw implements Law {
  /** A fall, or a step outside [0, 1], of this size is rounding. */
  private static final double ROUNDING = 1e-12;

  /** How far from 0 and 1 the cdf may be at the ends, and from 1 minus the survival function. */
  private static final double WORST_ERROR = 1e-6;

  /** The 25th power overflows here. */
  private static final double LEAST_OVERFLOW = 1e12;

  private final DoubleUnaryOperator cdf;
  private final @Nullable DoubleUnaryOperator survival;
  private final double lower;
  private final double upper;

  /** The stretch on which the formula is used. Beyond it, it has reached 0 or 1 and may be NaN. */
  private final double first;

  private final double last;

  private final double error;
  private final double median;
  private final double spread;
  private final Lazy<Double> mean = new Lazy<>(() -> QuantileMoments.mean(this));
  private final Lazy<Double> variance = new Lazy<>(() -> QuantileMoments.variance(this));

  /** Checks the cdf on a grid and at the hints. */
  public CdfLaw(
      DoubleUnaryOperator cdf,
      @Nullable DoubleUnaryOperator survival,
      double lower,
      double upper,
      double[] hints,
      boolean mayOverflow) {
    this.cdf = cdf;
    this.survival = survival;
    this.lower = lower;
    this.upper = upper;
    double[] inner = Grid.fine(lower, upper).with(hints).toArray();
    double[] points = new double[inner.length + 2];
    System.arraycopy(inner, 0, points, 1, inner.length);
    points[0] = Double.isFinite(lower) ? lower : Math.min(-Grid.HUGE, points[1]);
    points[inner.length + 1] =
        Double.isFinite(upper) ? upper : Math.max(Grid.HUGE, points[inner.length]);
    double[] values = Arrays.stream(points).map(this::unchecked).toArray();
    int from = lastBeforeOverflow(points, values, -1);
    int to = lastBeforeOverflow(points, values, 1);
    while (from < to && Double.isNaN(values[from])) {
      from++;
    }
    while (to > from && Double.isNaN(values[to])) {
      to--;
    }
    requireRising(points, values, from, to);
    requireEnd(points, values, from, Math.max(from - 1, 0), 0);
    requireEnd(points, values, to, Math.min(to + 1, points.length - 1), 1);
    first = points[from];
    last = points[to];
    error = Math.max(Math.abs(values[from]), Math.abs(1 - values[to]));
    if (mayOverflow) {
      refuseOverflow(this::cdf, last, first);
      refuseOverflow(this::survival, first, last);
    }
    median = quantile(0.5);
    spread = quantile(0.75) - quantile(0.25);
    for (int i = from; survival != null && i <= to; i++) {
      if (Math.abs(survival(points[i]) + cdf(points[i]) - 1) > WORST_ERROR) {
        throw new IllegalArgumentException(
            "the cdf and the survival function do not add up to 1 at x = " + Text.of(points[i]));
      }
    }
  }

  /** Refuses a tail that an overflow has turned into a jump to zero. */
  private static void refuseOverflow(DoubleUnaryOperator tail, double inside, double outside) {
    if (tail.applyAsDouble(outside) == 0) {
      double x = Overflow.find(t -> StrictMath.log(tail.applyAsDouble(t)), inside, outside);
      if (!Double.isNaN(x) && tail.applyAsDouble(x) > ROUNDING) {
        throw new IllegalArgumentException(
            "the cdf jumps by "
                + describe(tail.applyAsDouble(x), x)
                + ", as if the formula overflows. Write it so that no step does, or give the log"
                + " density");
      }
    }
  }

  /** The formula, or its value next door where it is 0/0 at one point. */
  private double unchecked(double x) {
    double p = cdf.applyAsDouble(x);
    return Double.isNaN(p) ? cdf.applyAsDouble(x < upper ? Math.nextUp(x) : Math.nextDown(x)) : p;
  }

  /** The outermost index on one side, or the last before a cdf that is complete falls apart. */
  private static int lastBeforeOverflow(double[] points, double[] values, int side) {
    int end = side < 0 ? 0 : 1;
    int last = side < 0 ? 0 : points.length - 1;
    for (int i = last; i - side >= 0 && i - side < points.length; i -= side) {
      if (points[i] * side < LEAST_OVERFLOW) {
        break;
      }
      if (Math.abs(values[i - side] - end) <= ROUNDING && !(Math.abs(values[i] - end) < 0.1)) {
        last = i - side;
      }
    }
    return last;
  }

  private static void requireRising(double[] points, double[] values, int from, int to) {
    int highest = from;
    for (int i = from; i <= to; i++) {
      if (values[i] < values[highest] - ROUNDING) {
        throw new IllegalArgumentException(
            "the cdf decreases from "
                + describe(values[highest], points[highest])
                + " to "
                + describe(values[i], points[i]));
      }
      highest = values[i] >= values[highest] ? i : highest;
    }
    for (int i = from; i <= to; i++) {
      probability("the cdf", values[i], points[i]);
    }
  }

  private static void requireEnd(double[] points, double[] values, int i, int beyond, int end) {
    if (Math.abs(values[i] - end) > WORST_ERROR) {
      probability("the cdf", values[beyond], points[beyond]);
      throw new IllegalArgumentException(
          "the cdf must rise from 0 to 1 over its range, but is "
              + describe(values[i], points[i])
              + "; to cut a distribution short, truncate it");
    }
  }

  private static String describe(double value, double x) {
    return Text.of(value) + " at x = " + Text.of(x);
  }

  private static double probability(String name, double value, double x) {
    if (!(value >= -WORST_ERROR && value <= 1 + WORST_ERROR)) {
      throw new IllegalArgumentException(name + " must be in [0, 1], but is " + describe(value, x));
    }
    return Math.min(Math.max(value, 0), 1);
  }

  @Override
  public double cdfError() {
    return error;
  }

  /** What the cdf lacks at an end of the range, and its rounding where the interval has most. */
  @Override
  public double errorWithin(double a, double b) {
    double lacking = (a <= first ? cdf(first) : 0) + (b >= last ? survival(last) : 0);
    double inner = Math.max(a, Math.min(b, median));
    return lacking + Math.min(Math.ulp(0.5), slopeAt(inner).noise());
  }

  @Override
  public boolean derivesDensity() {
    return true;
  }

  @Override
  public double density(double x) {
    return slopeAt(x).value();
  }

  private Derivative slopeAt(double x) {
    boolean upperTail = survival != null && x > median;
    return new Derivative(upperTail ? this::survival : this::cdf, x, lower, upper, median, spread);
  }

  @Override
  public double cdf(double x) {
    if (x < first || x > last) {
      return x < first ? 0 : 1;
    }
    return probability("the cdf", unchecked(x), x);
  }

  @Override
  public double survival(double x) {
    if (survival == null || x <= first || x >= last) {
      return 1 - cdf(x);
    }
    double q = survival.applyAsDouble(x);
    return Double.isNaN(q) ? 1 - cdf(x) : probability("the survival function", q, x);
  }

  @Override
  public double quantile(double p) {
    return OrderedDoubles.least(x -> cdf(x) >= p, Math.nextUp(first), last);
  }

  @Override
  public double inverseSurvival(double q) {
    return q > 0.5
        ? quantile(1 - q)
        : OrderedDoubles.least(x -> survival(x) <= q, Math.nextUp(first), last);
  }

  @Override
  public double lowerBound() {
    return lower;
  }

  @Override
  public double upperBound() {
    return upper;
  }

  @Override
  public double mean() {
    return mean.get();
  }

  @Override
  public double variance() {
    return variance.get();
  }
}

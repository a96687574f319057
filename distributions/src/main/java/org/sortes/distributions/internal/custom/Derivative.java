package org.sortes.distributions.internal.custom;

import java.util.function.DoubleUnaryOperator;

/**
 * The slope of a cdf or a survival function at one point, by differences and Richardson's
 * extrapolation. The step is halved until rounding takes over, and the estimate that agrees best
 * with its forerunners is kept (Ridders 1982).
 *
 * <p>How much rounding there is depends on the formula. Near zero, exp(&minus;1/x) keeps every
 * digit, while 1 &minus; exp(&minus;x) is a staircase with steps of 1e-16. So where it matters the
 * rounding is measured.
 */
final class Derivative {
  private static final int ORDERS = 5;

  /** Enough halvings to go from any step to the least double. */
  private static final int MAX_HALVINGS = 2100;

  /** The rounding of a formula whose terms are of the order of 1. */
  private static final double USUAL_NOISE = 0x1p-53;

  /** A greater step is an atom, or the edge of a gap. */
  private static final double MOST_NOISE = 1e-12;

  /** A relative error that is not worth a second attempt. */
  private static final double GOOD = 1e-11;

  /** With a greater relative error a slope cannot be told from none, and is given as zero. */
  private static final double USELESS = 0.25;

  /** At a bound there is no room for a central difference, so x moves in by this much spread. */
  private static final double INSET = 1e-8;

  private record Estimate(double slope, double error) {}

  /** The least rise above zero over an interval around x, that interval's width, and any flat. */
  private record Grain(double rise, double width, boolean flatWithin) {}

  private final DoubleUnaryOperator f;
  private final double x;

  // The first steps to the left and to the right, within the bounds.
  private final double left;
  private final double right;

  /** The median and the interquartile range set the first step. */
  Derivative(
      DoubleUnaryOperator f, double at, double lower, double upper, double median, double spread) {
    this.f = f;
    x = at == lower ? at + INSET * spread : at == upper ? at - INSET * spread : at;
    double reach = Math.max(spread, Math.abs(x - median)) / 4;
    left = Math.min(reach, x - lower);
    right = Math.min(reach, upper - x);
  }

  /** The size of the slope. */
  double value() {
    double step = Math.min(left, right);
    Estimate best = extrapolate(step, step, USUAL_NOISE);
    if (best.error() <= GOOD) {
      return best.slope();
    }
    Grain grain = grain();
    double level = f.applyAsDouble(x);
    if (grain.flatWithin() && (grain.rise() > MOST_NOISE || level == 0 || level == 1)) {
      return 0;
    }
    double noise = Math.min(grain.rise(), MOST_NOISE);
    best = extrapolate(step, step, noise);
    if (best.error() > GOOD && left != right) {
      // Close to a bound, only the other side has room for a step that outweighs the rounding.
      Estimate oneSided = left < right ? extrapolate(0, right, noise) : extrapolate(left, 0, noise);
      best = oneSided.error() < best.error() ? oneSided : best;
    }
    if (best.error() > USELESS) {
      return 0;
    }
    // In a valley too flat to measure, a wide step would see the slopes on either side.
    return grain.flatWithin()
        ? Math.min(best.slope(), 4 * grain.rise() / grain.width())
        : best.slope();
  }

  /** The least change of the function that can be seen here. */
  double noise() {
    return grain().rise();
  }

  private Grain grain() {
    double least = 0;
    double width = left + right;
    double step = Math.max(left, right);
    for (int row = 0; row < MAX_HALVINGS && x - step < x && x + step > x; row++, step /= 2) {
      double from = x - Math.min(step, left);
      double to = x + Math.min(step, right);
      double rise = Math.abs(f.applyAsDouble(to) - f.applyAsDouble(from));
      if (rise == 0) {
        return new Grain(least, width, true);
      }
      least = least == 0 ? rise : Math.min(least, rise);
      width = to - from;
    }
    return new Grain(least, width, false);
  }

  /** Starts from [x - back, x + ahead]. The two steps are equal, or else one of them is zero. */
  private Estimate extrapolate(double back, double ahead, double noise) {
    double growth = back == ahead ? 4 : 2;
    double[] previous = new double[ORDERS];
    double best = 0;
    double bestError = Double.POSITIVE_INFINITY;
    for (int row = 0; row < MAX_HALVINGS; row++) {
      double from = x - Math.scalb(back, -row);
      double to = x + Math.scalb(ahead, -row);
      double atFrom = f.applyAsDouble(from);
      double atTo = f.applyAsDouble(to);
      double rise = Math.abs(atTo - atFrom);
      if (rise == 0) {
        // What the wider steps agreed on cannot be trusted across a flat.
        return new Estimate(best, Math.max(bestError, 1));
      }
      double estimate = rise / (to - from);
      best = row == 0 ? estimate : best;
      double rounding = 4 * Math.max(noise, Math.ulp(Math.max(atFrom, atTo))) / rise;
      if (rounding > Math.min(bestError, 1)) {
        break;
      }
      double weight = growth;
      for (int order = 0; order < ORDERS && order <= row; order++, weight *= growth) {
        double before = previous[order];
        previous[order] = estimate;
        if (order < row) {
          double error = Math.abs(estimate - before) / Math.abs(estimate) + rounding;
          if (error < bestError && estimate > 0) {
            bestError = error;
            best = estimate;
          }
          estimate += (estimate - before) / (weight - 1);
        }
      }
    }
    return new Estimate(best, bestError);
  }
}

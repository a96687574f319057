package org.sortes.distributions.internal.discrete;

import java.util.function.DoubleUnaryOperator;
import org.sortes.kernels.Elementary;

/**
 * A series over whole numbers whose positive terms fall away from a start, upwards or downwards.
 * The terms are given by their logarithms, so they may all underflow.
 */
public final class FallingSeries {
  /** A rest below e^-42, or 2^-60, of the first term changes no bit of the sum. */
  private static final double LOG_ROUNDING = -42;

  private FallingSeries() {}

  /**
   * A whole number between the start and the end, beyond which the terms sum to about exp(logRest)
   * at most. The rest is judged as a term times its distance from the start, which also holds for
   * terms that fall as a power. If the terms never get that small, it is the end.
   */
  public static double reach(
      DoubleUnaryOperator logTerm, double start, double end, double logRest) {
    if (Double.isFinite(end) && logTerm.applyAsDouble(end) > logRest) {
      return end;
    }
    double room = Math.min(Math.abs(end - start), Double.MAX_VALUE / 2);
    for (double step = Math.max(8, Math.ulp(start)); step < room; step = Math.rint(1.5 * step)) {
      double k = end > start ? start + step : start - step;
      if (logTerm.applyAsDouble(k) + Elementary.log(step) < logRest) {
        return k;
      }
    }
    return end;
  }

  /** The logarithm of the sum from the start to the end, both included. The end may be infinite. */
  public static double logSum(DoubleUnaryOperator logTerm, double start, double end) {
    double logFirst = logTerm.applyAsDouble(start);
    if (start == end || logFirst == Double.NEGATIVE_INFINITY) {
      return logFirst;
    }
    double far = reach(logTerm, start, end, logFirst + LOG_ROUNDING);
    double length = Math.min(Math.abs(far - start), Double.MAX_VALUE / 2);
    double direction = Math.signum(end - start);
    // Masses that rise towards a finite end must not overflow beside the first.
    double unit = Math.max(logFirst, logTerm.applyAsDouble(start + direction * length));
    DoubleUnaryOperator term =
        i -> Elementary.exp(logTerm.applyAsDouble(start + direction * i) - unit);
    // Stretches that double in length resolve the steep beginning as well as a long tail.
    double sum = 0;
    for (double from = 0, to = 64;
        from <= length;
        from = Math.max(to + 1, Math.nextUp(to)), to = 2 * from) {
      sum += LatticeSum.of(term, 4 * Math.ulp(unit), from, Math.min(to, length));
    }
    return unit + Elementary.log(sum);
  }
}

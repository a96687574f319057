package org.sortes.processes;

import java.util.function.DoubleUnaryOperator;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.Text;
import org.sortes.kernels.Elementary;
import org.sortes.processes.internal.Limits;
import org.sortes.processes.rate.Clock;
import org.sortes.processes.rate.Rate;
import org.sortes.processes.rate.Segments;

/**
 * Lewis and Shedler's thinning (1979): candidates come at the bound's rate, and each is kept with
 * probability rate/bound. A candidate takes two uniforms, the gap's and then the decision's.
 */
final class Thinning extends ResumableRun {
  /** The bound is also tried at so many times, so that a quiet run does not hide a bad one. */
  private static final int SPOT_CHECKS = 32;

  private final Clock candidates;
  private final DoubleUnaryOperator boundAt;
  private final DoubleUnaryOperator rateAt;

  /** Candidates would go on for ever after a table has fallen silent. */
  private final double end;

  /** {@code ownBound} says that the bound was taken from the rate, and not given by the user. */
  Thinning(
      EventProcess process,
      Rate.Pointwise rate,
      Rate.Pointwise bound,
      boolean ownBound,
      UniformSource source,
      double from,
      double until) {
    super(process, source, from, until);
    end =
        Math.min(
            until, rate instanceof Segments table ? Math.max(from, table.silentFrom()) : until);
    boolean sameSegments = ownBound && bound instanceof Segments;
    if (!sameSegments) {
      spotCheck(rate, bound);
    }
    candidates = bound.clock(from, end);
    if (candidates instanceof Segments.Cursor cursor) {
      boundAt = time -> cursor.valueOf((Segments) bound);
      rateAt = sameSegments ? time -> cursor.valueOf((Segments) rate) : rate::at;
    } else {
      boundAt = bound::at;
      rateAt = rate::at;
    }
  }

  private void spotCheck(Rate.Pointwise rate, Rate.Pointwise bound) {
    for (int i = 0; i < SPOT_CHECKS && Double.isFinite(end - from) && from < end; i++) {
      // Multiples of the golden ratio keep clear of the round numbers at which rates jump.
      double time = Math.min(end, from + (end - from) * ((i + 1) * 0.6180339887498949 % 1));
      requireBounded(time, rate.at(time), bound.at(time));
    }
  }

  @Override
  double draw() {
    double time = 0;
    for (long tried = 0; tried < Limits.EVALUATIONS; tried++) {
      time = candidates.advance(-Elementary.log(source.nextUniform()));
      if (time > end || time == Double.POSITIVE_INFINITY) {
        return Double.POSITIVE_INFINITY;
      }
      double value = rateAt.applyAsDouble(time);
      double height = boundAt.applyAsDouble(time);
      requireBounded(time, value, height);
      if (source.nextUniform() <= value / height) {
        return time;
      }
    }
    throw Limits.searchStopped(
        time, Limits.EVALUATIONS + " rejected candidates; the rate is zero or far below its bound");
  }

  @Override
  double[] memory() {
    return candidates.position();
  }

  @Override
  void recall(double[] memory) {
    candidates.moveTo(memory);
  }

  private static void requireBounded(double time, double rate, double bound) {
    if (Limits.violates(rate, bound)) {
      throw new IllegalArgumentException(
          "the bound "
              + Text.of(bound)
              + " is violated: the rate at time "
              + Text.of(time)
              + " is "
              + Text.of(rate));
    }
  }
}

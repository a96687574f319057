package org.sortes.distributions.estimation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.sortes.api.internal.Require;
import org.sortes.distributions.estimation.Solution.Status;

/** Climbs a unimodal profile by whole steps, which double on success and halve on failure. */
final class WholeNumberSearch {
  private static final int MAX_MOVES = 1000;

  /** Each is searched for every value of the one before. */
  private static final int MAX_UNKNOWNS = 2;

  /** A profile that still rises so many times further out than the guess has no top. */
  static final double FAR = 1e4;

  private static final double LARGEST = 0x1p53;

  /** A profile that is no lower than this at twice the value has levelled off. */
  private static final double UNSEEN = 1e-11;

  private final DoubleFunction<Solution> profile;
  private final Map<Double, Solution> seen = new HashMap<>();
  private @Nullable IllegalArgumentException refusal;

  private WholeNumberSearch(DoubleFunction<Solution> profile) {
    this.profile = profile;
  }

  /** The first open entry that takes only whole numbers, or -1. */
  static int next(Model model, double[] fixed, double[] start) {
    int[] open = Model.open(fixed);
    int[] whole = Arrays.stream(open).filter(i -> model.slot(i).isWhole()).toArray();
    Require.whole("the number of whole numbers to estimate", whole.length, 0, MAX_UNKNOWNS);
    if (whole.length > 0 || model.parts.isEmpty()) {
      return whole.length > 0 ? whole[0] : -1;
    }
    try {
      SupportEnds support = new SupportEnds(model, start, open);
      return Arrays.stream(open).filter(support::leavesWholeNumbers).findFirst().orElse(-1);
    } catch (IllegalArgumentException noSuchMember) {
      return -1;
    }
  }

  /**
   * Finds the value whose solution is highest. If other parameters follow it, it may run to
   * infinity, and the status is then LEVEL. It throws what the profile does if no value serves.
   */
  static Solution run(
      Model.Slot slot, double guess, boolean followed, DoubleFunction<Solution> profile) {
    double first = Math.max(slot.parameter().lowerBound(), Math.rint(guess));
    return new WholeNumberSearch(profile)
        .climb(first, followed ? FAR * (Math.abs(first) + 10) : LARGEST);
  }

  private Solution climb(double first, double farthest) {
    double best = first;
    for (int k = 0; k < 24 && !Double.isFinite(at(best).height); k++) {
      best = first + (k % 2 == 0 ? 1 : -1) * Math.scalb(1.0, k / 2);
    }
    if (!Double.isFinite(at(best).height) && refusal != null) {
      throw refusal;
    }
    // Among large numbers a step of 1 is lost in rounding.
    double step = Math.max(1, (double) Long.highestOneBit((long) Math.abs(best) / 64));
    for (int i = 0; i < MAX_MOVES && Math.abs(best - first) < farthest; i++) {
      double from = best;
      for (int sign = -1; sign <= 1; sign += 2) {
        best = at(from + sign * step).height > at(best).height ? from + sign * step : best;
      }
      if (best == from && step == 1) {
        boolean falls = !(at(best + Math.abs(best) + 1).height > at(best).height - UNSEEN);
        at(best).status = falls || farthest == LARGEST ? at(best).status : Status.LEVEL;
        return at(best);
      }
      step = best == from ? step / 2 : step * 2;
    }
    at(best).status = Status.LEVEL;
    return at(best);
  }

  private Solution at(double value) {
    return seen.computeIfAbsent(value, this::solve);
  }

  private Solution solve(double value) {
    try {
      return profile.apply(value);
    } catch (IllegalArgumentException e) {
      refusal = refusal == null ? e : refusal;
      return Solution.of(Status.FAILED, new double[0], Double.NEGATIVE_INFINITY);
    }
  }
}

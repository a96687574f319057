package org.sortes.processes;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import org.sortes.api.TestResult;
import org.sortes.api.internal.Text;

/**
 * The stretch without events in which the model expects the most. A test of fit cannot see it: the
 * stretch is one value among many, or none at all if the events stop early.
 *
 * @param expected the cumulative rate over the stretch
 * @param pValue the chance of such a stretch anywhere among the gaps, by Bonferroni's bound
 */
record LongestGap(double start, double end, double expected, double pValue) {
  /** The stretch gets this share of a test's level, so that a 5% test becomes one of 5.05%. */
  private static final double WEIGHT = 0.01;

  /** A weaker stretch leaves the test's p-value as it is. */
  private static final double NOTABLE = 0.05;

  /** An estimated end of the support lies on the longest gap, so this much of it is spared. */
  private static final double SPARED = 0.01;

  /** Among exact times, under a model that was given; {@code gaps} are the rescaled ones. */
  static LongestGap among(
      EventProcess model, double[] events, double[] gaps, double from, double until) {
    int i = largest(gaps);
    return of(model, gaps, start(events, i, from), end(events, i, until), gaps[i]);
  }

  /**
   * Among times that may each be a {@code step} out, or under a fitted model. Only the part of a
   * gap that is empty for certain counts: a step after its start, and two before its end, since an
   * error at the start also shifts the age of a renewal.
   */
  static LongestGap allowingFor(
      double step, EventProcess model, double[] events, double[] gaps, double from, double until) {
    double[] lengths = new double[gaps.length];
    Arrays.setAll(lengths, i -> end(events, i, until) - start(events, i, from));
    LongestGap longest = of(model, gaps, from, from, 0);
    for (int i : new int[] {largest(gaps), largest(lengths)}) {
      double start = start(events, i, from);
      double end = end(events, i, until);
      double[] certain = {start + step, end - Math.max(2 * step, SPARED * lengths[i])};
      if (certain[0] < certain[1]) {
        int first = i;
        while (first > 0 && gaps[first - 1] <= Compensator.OVERWHELMING) {
          first--;
        }
        double[] history = Arrays.copyOfRange(events, first, i);
        double[] sums = Compensator.at(model, history, start(events, first, from), certain);
        double expected = Double.isFinite(sums[0]) ? sums[1] - sums[0] : sums[0];
        longest = expected > longest.expected ? of(model, gaps, start, end, expected) : longest;
      }
    }
    return longest;
  }

  /** The tests of a Poisson process take the number of events as given, and so does this. */
  private static LongestGap of(
      EventProcess model, double[] gaps, double start, double end, double expected) {
    int n = gaps.length - 1;
    double one =
        model.isPoisson()
            ? StrictMath.pow(Math.max(0, 1 - expected / Arrays.stream(gaps).sum()), n)
            : StrictMath.exp(-expected);
    return new LongestGap(start, end, expected, Math.min(1, (n + 1) * one));
  }

  private static double start(double[] events, int gap, double from) {
    return gap > 0 ? events[gap - 1] : from;
  }

  private static double end(double[] events, int gap, double until) {
    return gap < events.length ? events[gap] : until;
  }

  private static int largest(double[] values) {
    int largest = 0;
    for (int i = 1; i < values.length; i++) {
      largest = values[i] > values[largest] ? i : largest;
    }
    return largest;
  }

  /** A test's result, with this stretch's weighted p-value where that is the smaller. */
  TestResult weighedInto(TestResult result) {
    double weighted = pValue / WEIGHT;
    if (!(weighted < Math.min(NOTABLE, result.pValue()))) {
      return result;
    }
    return Results.withPValue(result, weighted, "the longest gap")
        .withWarning(
            "there is no event from %s to %s, which is too long for this model"
                .formatted(rounded(start, end - start), rounded(end, end - start)));
  }

  /** A time with the digits that show a length to three of its own. */
  static String rounded(double time, double length) {
    int digits = 4 + Math.max(0, (int) StrictMath.log10(Math.abs(time) / length));
    return Text.of(new BigDecimal(time).round(new MathContext(digits)).doubleValue());
  }
}

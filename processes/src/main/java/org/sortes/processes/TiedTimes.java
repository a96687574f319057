package org.sortes.processes;

import java.util.List;
import org.sortes.api.TestResult;

/**
 * The signs that times which are taken as exact were rounded.
 *
 * @param repeats how many times equal the one before
 * @param step the least distance between two others, or infinity
 */
record TiedTimes(int count, int repeats, double step) {
  static final TiedTimes NONE = new TiedTimes(0, 0, Double.POSITIVE_INFINITY);

  /** How the built-in tests of fit begin their own warning, whose step is not one of time. */
  private static final String PREFIX = "ties:";

  static TiedTimes among(double[] sorted) {
    int repeats = 0;
    double step = Double.POSITIVE_INFINITY;
    for (int i = 1; i < sorted.length; i++) {
      if (sorted[i] == sorted[i - 1]) {
        repeats++;
      } else {
        step = Math.min(step, sorted[i] - sorted[i - 1]);
      }
    }
    return new TiedTimes(sorted.length, repeats, step);
  }

  /** Tells whether gaps of zero move a cdf by more than a quarter of its noise. */
  boolean areMany() {
    return repeats > Math.sqrt(count) / 4;
  }

  /** Those of a test's warnings that are about ties. */
  static List<String> warningsOfTies(TestResult result) {
    return result.warnings().stream().filter(warning -> warning.startsWith(PREFIX)).toList();
  }

  static TestResult withoutWarning(TestResult result) {
    return Results.withWarnings(
        result, result.warnings().stream().filter(warning -> !warning.startsWith(PREFIX)).toList());
  }

  /** Warns of these ties if they are many, or if the test saw any among the rescaled values. */
  TestResult notedIn(TestResult result) {
    return areMany() || !warningsOfTies(result).isEmpty()
        ? withoutWarning(result).withWarning(warning())
        : result;
  }

  String warning() {
    String finding =
        repeats > 0
            ? "%s of the %s times repeat another".formatted(repeats, count)
            : "many gaps are equal";
    String hint =
        repeats > 0 && Double.isFinite(step)
            ? " (the smallest step between times is " + LongestGap.rounded(step, step) + ")"
            : "";
    return PREFIX
        + " "
        + finding
        + ", which biases estimates and makes p-values too small; if the times were rounded, state"
        + " the step with --rounding, or in Java with a Rounding"
        + hint;
  }
}

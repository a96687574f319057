package org.sortes.gof;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import org.sortes.api.Distribution;
import org.sortes.api.internal.Text;
import org.sortes.gof.core.Ties;

/** What the digits of the data say of how they were recorded. */
final class Resolution {
  private static final int LOOKED_AT = 10_000;
  private static final int MAX_DECIMALS = 12;

  /** Nine tenths of Poisson counts with a mean of 80 lie within this span. */
  private static final double COUNT_SPAN = 30;

  /** Whole numbers that are close together but larger, such as heights in cm, are measurements. */
  private static final double COUNT_MEDIAN = 100;

  /** Ties this many times as common as the rounding explains are heaps. */
  private static final double HEAPED = 3;

  /** Jumps in the distribution function below this share of its noise move no test. */
  private static final double HARMLESS_COARSENESS = 0.3;

  private Resolution() {}

  /** True for whole numbers from 0 that lie close together, or of which a tenth are 0 or 1. */
  static boolean looksCounted(double[] data) {
    if (!Arrays.stream(data).allMatch(x -> x >= 0 && x == Math.rint(x))) {
      return false;
    }
    double[] x = sortedPart(data);
    int n = x.length;
    boolean narrow = x[n - 1 - n / 20] - x[n / 20] <= COUNT_SPAN && x[n / 2] <= COUNT_MEDIAN;
    return (narrow || x[n / 10] <= 1) && (n < 20 || divisor(data, 1) <= 1);
  }

  /** The step of whole numbers, or of decimals with ties. Without ties a rounding does no harm. */
  static OptionalDouble step(double[] data) {
    double[] part = sortedPart(data);
    boolean tied = Ties.among(part).repeats() > 0;
    double scale = 1;
    for (int decimals = 0; decimals <= (tied ? MAX_DECIMALS : 0); decimals++, scale *= 10) {
      long divisor = divisor(data, scale);
      if (divisor > 0) {
        return OptionalDouble.of(tied ? (double) divisor / scale : 1);
      }
    }
    return OptionalDouble.empty();
  }

  /** The greatest common divisor of the differences times the scale, or 0 if one is not whole. */
  private static long divisor(double[] data, double scale) {
    long first = Math.round(data[0] * scale);
    long divisor = 0;
    for (double x : data) {
      double whole = Math.rint(x * scale);
      if (!(Math.abs(whole) < 1e15 && Math.abs(x * scale - whole) <= 2 * Math.ulp(whole))) {
        return 0;
      }
      long other = divisor == 1 ? 0 : Math.abs((long) whole - first);
      while (other != 0) {
        long rest = divisor % other;
        divisor = other;
        other = rest;
      }
    }
    return divisor;
  }

  /** A warning if equal values are far more common than rounding makes them under the model. */
  static Optional<String> heaping(double[] data, double step, Distribution model) {
    double[] x = sortedPart(data);
    double explained =
        Arrays.stream(x).map(v -> model.cdf(v + step / 2) - model.cdf(v - step / 2)).sum()
            / x.length;
    double coarseness = Ties.among(x).coarseness();
    if (coarseness < HARMLESS_COARSENESS || coarseness < HEAPED * explained * Math.sqrt(x.length)) {
      return Optional.empty();
    }
    return Optional.of(
        "the values are heaped: equal ones are far more common than rounding to "
            + Text.of(step)
            + " explains, and that alone can make ad and ks reject every family; smooth minds it less");
  }

  static double[] sortedPart(double[] data) {
    double[] part = new double[Math.min(data.length, LOOKED_AT)];
    Arrays.setAll(part, i -> data[(int) ((long) i * data.length / part.length)]);
    Arrays.sort(part);
    return part;
  }
}

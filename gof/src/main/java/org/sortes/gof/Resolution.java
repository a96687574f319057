package org.sortes.gof;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sortes.api.Distribution;
import org.sortes.api.internal.Text;
import org.sortes.distributions.estimation.Observations;
import org.sortes.gof.core.Ties;
import org.sortes.gof.empirical.Ranks;

/** What the digits of the values that were not censored say of how the data were recorded. */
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

  /** A pile at an end of the data has at least so many values, and this share of them all. */
  private static final int LEAST_PILE = 4;

  private static final double LEAST_SHARE = 0.01;

  /** Even of a gamma with shape 0.05, only 18 times as many values round to 0 as to one step. */
  private static final int REAL_ZEROS = 20;

  private final Observations data;

  /** Up to {@link #LOOKED_AT} of the values, evenly spread over the data and then sorted. */
  private final double[] part;

  Resolution(Observations recorded) {
    data = recorded.rounded(0);
    long size = data.count(Observations.Kind.EXACT);
    part = new double[(int) Math.min(size, LOOKED_AT)];
    long passed = 0;
    for (int row = 0, i = 0; i < part.length; row++) {
      passed += isSeen(row) ? data.count(row) : 0;
      while (i < part.length
          && size / part.length * i + size % part.length * i / part.length < passed) {
        part[i++] = data.value(row);
      }
    }
    Arrays.sort(part);
  }

  private boolean isSeen(int row) {
    return data.kind(row) == Observations.Kind.EXACT;
  }

  private DoubleStream values() {
    return IntStream.range(0, data.rows()).filter(this::isSeen).mapToDouble(data::value);
  }

  /** How many of the values that were not censored meet a condition. */
  long count(DoublePredicate condition) {
    return IntStream.range(0, data.rows())
        .filter(row -> isSeen(row) && condition.test(data.value(row)))
        .mapToLong(data::count)
        .sum();
  }

  double[] sortedPart() {
    return part;
  }

  /**
   * True for whole numbers from 0 that lie close together, or of which a tenth are 0 or 1. With
   * censoring they must also hold a 0, since lifetimes in whole weeks look the same.
   */
  boolean looksCounted() {
    int n = part.length;
    if (n == 0
        || (data.isCensored() && part[0] > 0)
        || !values().allMatch(x -> x >= 0 && x == Math.rint(x))) {
      return false;
    }
    boolean narrow =
        part[n - 1 - n / 20] - part[n / 20] <= COUNT_SPAN && part[n / 2] <= COUNT_MEDIAN;
    return (narrow || part[n / 10] <= 1) && (n < 20 || divisor(1) <= 1);
  }

  /** The step of whole numbers, or of decimals with ties. Without ties a rounding does no harm. */
  OptionalDouble step() {
    boolean tied = Ties.among(part).repeats() > 0;
    double scale = 1;
    for (int decimals = 0; decimals <= (tied ? MAX_DECIMALS : 0); decimals++, scale *= 10) {
      long divisor = part.length == 0 ? 0 : divisor(scale);
      if (divisor > 0) {
        return OptionalDouble.of(tied ? (double) divisor / scale : 1);
      }
    }
    return OptionalDouble.empty();
  }

  /** The greatest common divisor of the differences times the scale, or 0 if one is not whole. */
  private long divisor(double scale) {
    long first = Math.round(part[0] * scale);
    long divisor = 0;
    for (int row = 0; row < data.rows(); row++) {
      double x = isSeen(row) ? data.value(row) : part[0];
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
  Optional<String> heaping(double step, Distribution model) {
    double[] x = Arrays.stream(part).filter(v -> model.mass(v) == 0).toArray();
    double seen = (double) data.count(Observations.Kind.EXACT) / (double) data.size();
    double explained =
        Arrays.stream(x).map(v -> model.cdf(v + step / 2) - model.cdf(v - step / 2)).sum()
            / (seen * x.length);
    double coarseness = Ties.among(x).coarseness();
    if (coarseness < HARMLESS_COARSENESS || coarseness < HEAPED * explained * Math.sqrt(x.length)) {
      return Optional.empty();
    }
    return Optional.of(
        "the values are heaped: equal ones are far more common than rounding to "
            + Text.of(step)
            + " explains, and that alone can make ad and ks reject every family; smooth minds it less");
  }

  /** Tells whether there are zeros that cannot be put down to rounding by this step. */
  boolean hasAtomAtZero(double step) {
    long zeros = count(x -> x == 0);
    long beside = count(x -> x != 0 && Math.abs(x) < 1.5 * step);
    boolean onlyTies = Ties.among(Arrays.stream(part).filter(x -> x != 0).toArray()).repeats() == 0;
    return zeros > 1
        && (step == 0 || (onlyTies && beside == 0) || zeros > REAL_ZEROS * (beside + 1));
  }

  /**
   * A warning if the values pile up at their greatest, as when censored ones are taken as exact.
   */
  Optional<String> pileAtMaximum() {
    if (part.length == 0 || data.count(Observations.Kind.RIGHT_CENSORED) > 0) {
      return Optional.empty();
    }
    double max = values().max().orElseThrow();
    int below = Ranks.below(part, max);
    // On a short scale, such as yes and no, any value may be the most common.
    if (Arrays.stream(part, 0, below).distinct().limit(LEAST_PILE).count() < LEAST_PILE) {
      return Optional.empty();
    }
    long tied = count(x -> x == max);
    long next = count(x -> x == part[below - 1]);
    return tied < Math.max(LEAST_PILE, LEAST_SHARE * (double) data.size())
            || tied < HEAPED * (double) next
        ? Optional.empty()
        : Optional.of(
            "%s of the %s values are tied at the maximum, %s: if that is where observation stopped,"
                    .formatted(tied, data.size(), Text.of(max))
                + " they are censored, and taking them as exact biases every fit");
  }
}

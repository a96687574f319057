package org.sortes.gof.core;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.Collectors;
import org.sortes.api.Distribution;
import org.sortes.api.internal.Text;

/** Finds the values that a distribution cannot produce. One of them refutes it. */
final class Support {
  private static final int MAX_NAMED = 5;

  private Support() {}

  /** A sentence that names the impossible values, if there are any. */
  static Optional<String> violation(Sample sample) {
    Distribution distribution = sample.distribution();
    double lower = distribution.lowerBound();
    double upper = distribution.upperBound();
    DoublePredicate inGap = gaps(distribution);
    // Continuous values are seldom tied, and a table of them would be twice their size.
    Frequencies table = distribution.isDiscrete() ? sample.frequencies() : null;
    double[] values = table == null ? sample.sortedValues() : table.values();
    double[] named = new double[MAX_NAMED];
    int distinct = 0;
    long count = 0;
    boolean impossible = false;
    for (int i = 0; i < values.length; i++) {
      double x = values[i];
      if (i == 0 || x != values[i - 1]) {
        impossible = x < lower || x > upper || inGap.test(x);
        if (impossible && distinct < MAX_NAMED) {
          named[distinct++] = x;
        }
      }
      count += !impossible ? 0 : table == null ? 1 : table.count(i);
    }
    if (count == 0) {
      return Optional.empty();
    }
    String names =
        Arrays.stream(named, 0, distinct).mapToObj(Text::of).collect(Collectors.joining(", "));
    return Optional.of(
        count == 1
            ? "the value " + names + " is impossible under " + distribution
            : count + " values are impossible under " + distribution + ", such as " + names);
  }

  /** Only a discrete or a composite distribution is worth the cost of a density for each value. */
  private static DoublePredicate gaps(Distribution distribution) {
    if (distribution.isDiscrete()) {
      return x -> distribution.logDensity(x) == Double.NEGATIVE_INFINITY;
    }
    if (distribution.spec().filter(s -> s.operands().size() + s.pairKeys().length > 0).isEmpty()) {
      return x -> false;
    }
    // A density may vanish at a single point, such as an end of its support.
    return x ->
        distribution.logDensity(x) == Double.NEGATIVE_INFINITY
            && distribution.mass(x) == 0
            && distribution.logDensity(Math.nextUp(x)) == Double.NEGATIVE_INFINITY
            && distribution.logDensity(Math.nextDown(x)) == Double.NEGATIVE_INFINITY;
  }
}

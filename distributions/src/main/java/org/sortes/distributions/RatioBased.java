package org.sortes.distributions;

import org.apache.commons.numbers.core.DD;
import org.jspecify.annotations.Nullable;

/**
 * A family of finite support whose masses have rational ratios, so that few can be summed exactly.
 */
public abstract class RatioBased extends CurveBased {
  // A table is immutable, so threads that race here only make equal ones.
  private @Nullable SmallTable table;

  RatioBased() {}

  /** P(k + 1)/P(k). */
  abstract DD exactRatio(long k);

  @Override
  final @Nullable SmallTable table() {
    SmallTable made = table;
    if (made == null) {
      made = SmallTable.of(first(), curve().last(), this::exactRatio);
      table = made;
    }
    return made.ifAny();
  }
}

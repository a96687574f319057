package org.sortes.distributions;

import org.apache.commons.numbers.core.DD;
import org.jspecify.annotations.Nullable;
import org.sortes.distributions.internal.discrete.RoundedProbabilities;

/**
 * A family of finite support whose masses have rational ratios, so that few can be summed exactly.
 */
public abstract class RatioBased extends CurveBased {
  // A table is immutable, so threads that race here only make equal ones.
  private @Nullable RoundedProbabilities table;

  RatioBased() {}

  /** P(k + 1)/P(k). */
  abstract DD exactRatio(long k);

  @Override
  final @Nullable RoundedProbabilities table() {
    RoundedProbabilities made = table;
    if (made == null) {
      made = RoundedProbabilities.of(curve().first(), curve().last(), this::exactRatio);
      table = made;
    }
    return made.ifAny();
  }
}

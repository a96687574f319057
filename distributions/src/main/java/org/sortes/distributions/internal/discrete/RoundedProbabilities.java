package org.sortes.distributions.internal.discrete;

import java.util.function.LongFunction;
import org.apache.commons.numbers.core.DD;
import org.jspecify.annotations.Nullable;

/**
 * The probabilities of a distribution with few values, computed in double-double and so correctly
 * rounded. Textbook cases have exact ties: the median of nine fair coins is 4 because the cdf there
 * is 0.5, and would be 5 were it one ulp less.
 */
public final class RoundedProbabilities {
  /** Stands for a distribution that has no such table. */
  public static final RoundedProbabilities NONE = new RoundedProbabilities(0, 0);

  private static final int MAX_SIZE = 128;

  /** Double-double arithmetic needs terms well inside the range of doubles. */
  private static final double RANGE = 1e120;

  private final long first;
  private final double[] masses;
  private final double[] lower;
  private final double[] upper;

  private RoundedProbabilities(long first, int size) {
    this.first = first;
    masses = new double[size];
    lower = new double[size];
    upper = new double[size];
  }

  private RoundedProbabilities(long first, DD[] terms) {
    this(first, terms.length);
    DD total = DD.ZERO;
    for (DD term : terms) {
      total = total.add(term);
    }
    DD below = DD.ZERO;
    DD above = DD.ZERO;
    for (int i = 0, j = terms.length - 1; j >= 0; i++, j--) {
      masses[i] = terms[i].divide(total).doubleValue();
      below = below.add(terms[i]);
      lower[i] = below.divide(total).doubleValue();
      upper[j] = above.divide(total).doubleValue();
      above = above.add(terms[j]);
    }
  }

  /**
   * The table of the distribution on first..last with P(k + 1)/P(k) = ratio(k), or {@link #NONE}.
   */
  public static RoundedProbabilities of(long first, long last, LongFunction<DD> ratio) {
    if (last - first >= MAX_SIZE) {
      return NONE;
    }
    DD[] terms = new DD[(int) (last - first) + 1];
    terms[0] = DD.ONE;
    for (int i = 1; i < terms.length; i++) {
      terms[i] = terms[i - 1].multiply(ratio.apply(first + i - 1));
      if (!(terms[i].hi() > 1 / RANGE && terms[i].hi() < RANGE)) {
        return NONE;
      }
    }
    return new RoundedProbabilities(first, terms);
  }

  /** This table, unless it is {@link #NONE}. */
  public @Nullable RoundedProbabilities ifAny() {
    return masses.length == 0 ? null : this;
  }

  public double mass(long k) {
    return masses[(int) (k - first)];
  }

  public double tail(long k, boolean isUpper) {
    return (isUpper ? upper : lower)[(int) (k - first)];
  }
}

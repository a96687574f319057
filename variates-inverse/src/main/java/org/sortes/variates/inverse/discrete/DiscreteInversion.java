package org.sortes.variates.inverse.discrete;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.Text;
import org.sortes.api.internal.sampling.BaseSampler;
import org.sortes.api.internal.sampling.WordSampler;
import org.sortes.distributions.family.Simple;
import org.sortes.distributions.family.Variable;
import org.sortes.distributions.internal.discrete.QuantileTies;

/**
 * {@code inversion} of any discrete distribution: the first value whose cdf reaches U, from one
 * uniform a value.
 *
 * <p>The first values come from the quantile function, so a sampler made for one draw is cheap.
 * Once that has cost about as much as a {@link GuideTable} would, one is built, and it is enlarged
 * by the same rule. The values do not depend on when that happens.
 */
public final class DiscreteInversion extends BaseSampler {
  private static final String ID = "inversion";

  private final Search search;

  /** The shared table as last seen, which spares each value a volatile read. */
  private GuideTable table;

  private DiscreteInversion(Search search, UniformSource source) {
    super(search.distribution, source, ID);
    this.search = search;
    table = search.table;
  }

  /** A sampler of a distribution that {@linkplain Distribution#isDiscrete is discrete}. */
  public static Sampler sampler(Distribution distribution, UniformSource source) {
    return Variable.of(distribution) instanceof Simple.WholeNumber range
        ? new UniformInversion(distribution, range, source, ID)
        : new DiscreteInversion(new Search(distribution), source);
  }

  @Override
  public double sample() {
    return invert(source.nextUniform());
  }

  @Override
  public void fill(double[] values, int from, int to) {
    Objects.checkFromToIndex(from, to, values.length);
    for (int at = from; at < to; ) {
      int end = at + Math.min(WordSampler.CHUNK, to - at);
      source.fillUniforms(values, at, end);
      for (; at < end; at++) {
        values[at] = invert(values[at]);
      }
    }
  }

  private double invert(double u) {
    GuideTable known = table;
    return known.covers(u) ? known.find(u) : missed(u);
  }

  private double missed(double u) {
    table = search.afterMiss();
    if (table.covers(u)) {
      return table.find(u);
    }
    double x = QuantileTies.strict(distribution(), u, false);
    if (Double.isNaN(x)) {
      throw new IllegalArgumentException(
          "the quantile of " + distribution() + " at " + Text.of(u) + " is NaN");
    }
    return Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, x));
  }

  static double checkedCdf(Distribution distribution, double x) {
    double level = distribution.cdf(x);
    if (!(level >= 0)) {
      throw new IllegalArgumentException(
          "the cdf of " + distribution + " at " + Text.of(x) + " is " + Text.of(level));
    }
    return level;
  }

  @Override
  public Sampler withSource(UniformSource other) {
    return new DiscreteInversion(search, other);
  }

  /** The table that the samplers of one set-up share, on any threads. */
  private static final class Search {
    private static final int FIRST_MISSES = 32;
    private static final int FIRST_CAPACITY = 1 << 9;
    private static final int GROWTH = 8;
    private static final int MAX_CAPACITY = 1 << 21;

    final Distribution distribution;
    private final AtomicInteger misses = new AtomicInteger();
    volatile GuideTable table = GuideTable.EMPTY;

    Search(Distribution distribution) {
      this.distribution = distribution;
    }

    /** Counts a miss. The one thread whose miss is due builds the next table. */
    GuideTable afterMiss() {
      GuideTable known = table;
      if (known.isComplete()
          || known.size() == MAX_CAPACITY
          || misses.incrementAndGet() != Math.max(FIRST_MISSES, known.size())) {
        return known;
      }
      known = GuideTable.of(distribution, Math.max(FIRST_CAPACITY, GROWTH * known.size()));
      table = known;
      misses.set(0);
      return known;
    }
  }
}

package org.sortes.gof.core;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;
import org.sortes.distributions.Binomial;
import org.sortes.distributions.estimation.Observations;
import org.sortes.distributions.estimation.ObservationsBuilder;

/**
 * A table of frequencies against a discrete distribution. Resamples are drawn as tables too, so
 * time and memory depend on the number of distinct values and not on their counts.
 */
public final class TabulatedScheme implements SamplingScheme {
  /** Each distinct value of a resample costs two binomial samplers. */
  public static final int MAX_ROWS = 2000;

  private static final int MAX_DRAWN_ROWS = 100 * MAX_ROWS;

  private final Sample observed;

  public TabulatedScheme(Observations table, Model model) {
    observed = Sample.tabulated(table, model);
  }

  @Override
  public Sample observed() {
    return observed;
  }

  @Override
  public Function<UniformSource, Supplier<Sample>> resamples() {
    Model model = observed.model();
    return source -> {
      Multinomial draw = new Multinomial(model.distribution(), source);
      draw.split(0, 1, observed.count());
      Observations table = draw.table.build();
      return () -> Sample.tabulated(table, model.refit(table));
    };
  }

  @Override
  public Optional<String> coarsening() {
    return Optional.empty();
  }

  /** Shares a count out among the values of a distribution, by halving their probability. */
  private static final class Multinomial {
    private final Distribution distribution;
    private final UniformSource source;
    private final ObservationsBuilder table = Observations.builder();
    private int rows;

    Multinomial(Distribution distribution, UniformSource source) {
      this.distribution = distribution;
      this.source = source;
    }

    /** Takes the values at which the cdf rises from one level to another. */
    void split(double from, double to, long count) {
      if (count == 0) {
        return;
      }
      if (++rows > MAX_DRAWN_ROWS) {
        throw new IllegalArgumentException(
            "resamples of " + distribution + " have over " + MAX_DRAWN_ROWS + " distinct values");
      }
      double middle = Math.min(from / 2 + to / 2, Math.nextDown(1.0));
      double x = distribution.quantile(middle);
      double top = Math.max(middle, Math.min(to, distribution.cdf(x)));
      double foot = Math.min(middle, Math.max(from, distribution.cdf(Math.nextDown(x))));
      long below = binomial(count, (foot - from) / (to - from));
      long above = binomial(count - below, (to - top) / (to - foot));
      split(from, foot, below);
      table.add(x, x, count - below - above);
      split(top, to, above);
    }

    private long binomial(long n, double p) {
      return n == 0 || !(p > 0) ? 0 : (long) Sampler.of(Binomial.of(n, p), source).sample();
    }
  }
}

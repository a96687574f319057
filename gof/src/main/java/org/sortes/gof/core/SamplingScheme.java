package org.sortes.gof.core;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.sortes.api.UniformSource;
import org.sortes.distributions.estimation.Observations;

/** How the data came to be recorded and fitted, which every resample must go through as well. */
public interface SamplingScheme {
  /**
   * Fits the data.
   *
   * @param data few enough to hold one double for each
   * @param fit gives their model; it throws IllegalArgumentException if it cannot
   */
  static SamplingScheme of(Observations data, Function<Observations, Model> fit) {
    return data.isCensored()
        ? new CensoredScheme(data, fit)
        : new CompleteScheme(Subsample.values(data), fit, data.step());
  }

  /** The data beside their model. */
  Sample observed();

  /**
   * Makes what draws a resample. The fit is put off, so that its failure can be told from a
   * sampler's, which ends the run.
   */
  Function<UniformSource, Supplier<Sample>> resamples();

  /**
   * What keeps the values from being exact, such as "rounding". No formula then gives a p-value.
   */
  Optional<String> coarsening();

  /** How the data contradict the scheme, if they do. */
  default Optional<String> warning() {
    return Optional.empty();
  }
}

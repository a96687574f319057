package org.sortes.benchmarks;

import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;

/**
 * Makes {@code strips} wrong on purpose, by dropping the values that come from its caps. It spares
 * the outer 0.1% at each end, so the tail counts stay right and the fault is a small one.
 */
final class CapFilter {
  private static final double SPARED = 1e-3;

  /** Gives the same words as the sampler's source. */
  private final UniformSource twin;

  private final int slots;
  private final long strips;
  private final double lower;
  private final double upper;

  CapFilter(Sampler sampler, long seed) {
    twin = UniformSource.seeded(seed);
    slots = sampler.diagnostics().getOrDefault("slots", 0.0).intValue();
    strips = Math.round(slots * sampler.diagnostics().getOrDefault("stripShare", 0.0));
    lower = sampler.distribution().quantile(SPARED);
    upper = sampler.distribution().inverseSurvival(SPARED);
  }

  /** Moves the sampler's next values to the front, less those from caps, and counts them. */
  int keep(double[] values) {
    int kept = 0;
    for (double x : values) {
      boolean inStrip = (twin.nextLong() >>> 48 & (slots - 1)) < strips;
      if (inStrip || x < lower || x > upper) {
        values[kept++] = x;
      }
    }
    return kept;
  }
}

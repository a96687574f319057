package org.sortes.variates.rejection;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.Text;
import org.sortes.api.internal.sampling.BaseSampler;

/** The loop of {@link Rejection}. */
final class RejectionSampler extends BaseSampler {
  private static final double ROUNDING = 1e-12;

  /** A sound source needs this many times the mean number of trials once in e^64 values. */
  private static final int PATIENCE = 64;

  private final DensityRatio ratio;
  private final Sampler proposals;
  private final double normalisedBound;
  private final double bound;
  private final long maxTrials;
  private long trials;
  private long acceptances;

  /** The normalised bound is the mean number of trials; the other is on the user's scale. */
  RejectionSampler(
      DensityRatio ratio, Sampler proposals, double normalisedBound, double bound, String method) {
    super(ratio.target(), proposals.source(), method);
    this.ratio = ratio;
    this.proposals = proposals;
    this.normalisedBound = normalisedBound;
    this.bound = bound;
    maxTrials = PATIENCE * (1 + (long) normalisedBound);
  }

  @Override
  public double sample() {
    for (long i = 0; i < maxTrials; i++) {
      double y = proposals.sample();
      double u = source.nextUniform();
      trials++;
      double height = ratio.at(y);
      if (height > normalisedBound * (1 + ROUNDING)) {
        throw violated(y);
      }
      if (height > 0 && u * normalisedBound <= height) {
        acceptances++;
        return y;
      }
    }
    throw new IllegalStateException(
        "rejection of " + ratio + " refused " + maxTrials + " trials in a row from " + source);
  }

  private IllegalArgumentException violated(double y) {
    return new IllegalArgumentException(
        "the bound "
            + Text.of(bound)
            + " is violated at x = "
            + Text.of(y)
            + ", where the target's density is "
            + Text.of(StrictMath.exp(ratio.logAt(y) + ratio.logTotal()))
            + " times the proposal's; the values so far are biased");
  }

  @Override
  public Sampler withSource(UniformSource other) {
    return new RejectionSampler(
        ratio, proposals.withSource(other), normalisedBound, bound, method());
  }

  @Override
  public Map<String, Double> diagnostics() {
    Map<String, Double> figures = new LinkedHashMap<>();
    figures.put("trials", (double) trials);
    figures.put("acceptances", (double) acceptances);
    figures.put("bound", bound);
    return Collections.unmodifiableMap(figures);
  }
}

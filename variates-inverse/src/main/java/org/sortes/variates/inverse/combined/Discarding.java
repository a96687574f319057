package org.sortes.variates.inverse.combined;

import com.google.auto.service.AutoService;
import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.SamplingMethod;
import org.sortes.api.UniformSource;
import org.sortes.distributions.Truncated;

/** The default method of a truncation that keeps much of its base. */
@AutoService(SamplingMethod.class)
public final class Discarding implements SamplingMethod {
  /** Below this share of the base, inversion is faster by orders of magnitude. */
  private static final double LEAST_KEPT = 1e-4;

  /** A sound source needs this many times the mean number of draws once in e^64 values. */
  private static final double PATIENCE = 64;

  @Override
  public String id() {
    return "discarding";
  }

  @Override
  public String description() {
    return "Draws by the base's default method until a value falls inside the truncation";
  }

  @Override
  public boolean supports(Distribution distribution) {
    return distribution instanceof Truncated truncated && kept(truncated) >= LEAST_KEPT;
  }

  @Override
  public Sampler sampler(Distribution distribution, UniformSource source) {
    Truncated truncated = (Truncated) distribution;
    long maxMisses = (long) (PATIENCE / kept(truncated));
    return new DiscardingSampler(truncated, Sampler.of(truncated.base(), source), maxMisses, id());
  }

  private static double kept(Truncated truncated) {
    return StrictMath.exp(truncated.logProbability());
  }
}

package org.sortes.api.internal.sampling;

import java.util.Objects;
import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;

/** What every sampler knows about itself. */
public abstract class BaseSampler implements Sampler {
  /** Where the uniforms come from. */
  protected final UniformSource source;

  private final Distribution distribution;
  private final String method;

  /** A sampler of {@code distribution} by the method with the spec {@code method}. */
  protected BaseSampler(Distribution distribution, UniformSource source, String method) {
    this.distribution = distribution;
    this.source = Objects.requireNonNull(source, "source");
    this.method = method;
  }

  @Override
  public final Distribution distribution() {
    return distribution;
  }

  @Override
  public final UniformSource source() {
    return source;
  }

  @Override
  public final String method() {
    return method;
  }

  @Override
  public String toString() {
    return distribution + " by " + method;
  }
}

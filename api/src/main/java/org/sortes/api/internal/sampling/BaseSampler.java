package org.sortes.api.internal.sampling;

import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;

/** What every sampler knows about itself. */
public abstract class BaseSampler implements Sampler {
  /** What to draw from. A sampler that is handed on to a user takes {@link #source()} instead. */
  protected final Words source;

  private final UniformSource given;
  private final Distribution distribution;
  private final String method;

  /** A sampler of {@code distribution} by the method with the spec {@code method}. */
  protected BaseSampler(Distribution distribution, UniformSource source, String method) {
    this.distribution = distribution;
    this.source = Words.of(source);
    given = source;
    this.method = method;
  }

  @Override
  public final Distribution distribution() {
    return distribution;
  }

  @Override
  public final UniformSource source() {
    return given;
  }

  @Override
  public final String method() {
    return method;
  }

  /**
   * The number of words and uniforms that every value takes, or -1 if that varies. A mixture can
   * fill in bulk from components that have such a number.
   */
  public int drawsPerValue() {
    return -1;
  }

  /** The same of any sampler. */
  public static int drawsPerValue(Sampler sampler) {
    return sampler instanceof BaseSampler known ? known.drawsPerValue() : -1;
  }

  @Override
  public String toString() {
    return distribution + " by " + method;
  }
}

package org.sortes.api;

/** An algorithm that samples some distributions, and the plugin interface for adding one. */
public interface SamplingMethod extends Provider {
  /**
   * Finds an installed method.
   *
   * @param method a spec, such as {@code polar} or {@code sum-of-uniforms(n=48)}
   * @return the method with those options
   */
  static SamplingMethod of(String method) {
    return Providers.methods().configured(method, SamplingMethod::configure);
  }

  /**
   * Tells whether this method applies to a distribution, without doing any set-up.
   *
   * @param distribution the distribution
   * @return false if {@link #sampler} is sure to refuse it
   */
  boolean supports(Distribution distribution);

  /**
   * Makes a sampler, with any tables that it needs. Users call {@link Sampler#of(Distribution,
   * UniformSource, SamplingMethod)}, which first checks that the method applies.
   *
   * @param distribution a distribution that this method {@linkplain #supports supports}
   * @param source the uniforms, of which the set-up takes none
   * @return the sampler
   */
  Sampler sampler(Distribution distribution, UniformSource source);

  /**
   * Draws one value: the first that a new sampler would give. This is the cheap way to draw with
   * parameters that change each time, provided that the method builds no table.
   *
   * @param distribution the distribution
   * @param source the uniforms
   * @return the value
   */
  default double draw(Distribution distribution, UniformSource source) {
    return Sampler.of(distribution, source, this).sample();
  }

  /**
   * Applies options. Only a method that has {@link #parameters()} overrides this.
   *
   * @param spec the options; a spec that is only the id gives this method without a call
   * @return the method with those options
   */
  default SamplingMethod configure(Spec spec) {
    return this;
  }
}

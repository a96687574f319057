package org.sortes.variates.inverse.variance;

import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.Require;
import org.sortes.kernels.Bits;

/**
 * Gives several scenarios the same random numbers, so that their differences vary less. Every input
 * of a model has a name and a stream of its own, so the scenarios stay in step even when one takes
 * more values of an input than another.
 *
 * <pre>{@code
 * CommonRandomNumbers luck = CommonRandomNumbers.of(UniformSource.seeded(1));
 * Sampler slow = luck.sampler(Exponential.withRate(1.0), run, "service");
 * Sampler fast = luck.sampler(Exponential.withRate(1.1), run, "service");
 * }</pre>
 */
public final class CommonRandomNumbers {
  private final UniformSource root;

  private CommonRandomNumbers(UniformSource root) {
    this.root = root;
  }

  /**
   * Takes the streams of a source. No value is drawn from the source itself.
   *
   * @param source a source whose streams nest two deep, as the default engine's do
   * @return the common numbers
   */
  public static CommonRandomNumbers of(UniformSource source) {
    if (!source.hasStreams() || !source.stream(0).hasStreams()) {
      throw new IllegalArgumentException(
          "common random numbers need streams within streams, which "
              + source
              + " lacks; the default engine has them");
    }
    return new CommonRandomNumbers(source);
  }

  /**
   * Starts the uniforms of one input in one run from their beginning.
   *
   * @param run zero or more
   * @param input any name
   * @return a new source: the same for the same arguments, and otherwise independent
   */
  public UniformSource source(long run, String input) {
    long hash = 0;
    for (int i = 0; i < input.length(); i++) {
      hash = Bits.mix(hash + Bits.GAMMA + input.charAt(i));
    }
    return root.stream(Require.whole("run", run, 0, Long.MAX_VALUE)).stream(hash >>> 1);
  }

  /**
   * Samples one input by {@code inversion}, so that its k-th value has the same rank under every
   * distribution.
   *
   * @param distribution the input's distribution in this scenario
   * @param run zero or more
   * @param input any name
   * @return a new sampler on {@link #source}
   */
  public Sampler sampler(Distribution distribution, long run, String input) {
    return Sampler.of(distribution, source(run, input), "inversion");
  }
}

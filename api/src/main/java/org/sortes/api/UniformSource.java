package org.sortes.api;

import java.util.Objects;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.random.RandomGenerator;
import org.sortes.api.internal.Require;

/**
 * A source of uniform random numbers: a generator, or <em>engine</em>, at some position. Make one
 * with {@link #seeded}. It is not thread-safe, so give each thread its own {@link #stream}.
 *
 * <p>A custom source implements {@link #nextLong()} and nothing else. Streams, saved state and
 * faster bulk methods are optional.
 *
 * <p>{@link #nextGaussian()} and the other variates of {@link RandomGenerator} are the JDK's own
 * code, so their values can differ between JDKs. Those of a {@link Sampler} do not.
 */
@FunctionalInterface
public interface UniformSource extends RandomGenerator {
  /**
   * Starts the default engine, {@code xoshiro256x128}.
   *
   * @param seed any value
   * @return a new source
   */
  static UniformSource seeded(long seed) {
    return of(Artifacts.DEFAULT_ENGINE, seed);
  }

  /**
   * Starts a named engine.
   *
   * @param engine a spec, such as {@code minstd} or {@code lcg(a=5, c=3, m=8)}
   * @param seed a seed in the engine's range
   * @return a new source
   */
  static UniformSource of(String engine, long seed) {
    Spec spec = Spec.parse(engine);
    return Providers.engines().resolve(spec).create(spec, seed);
  }

  /**
   * Draws from any {@link RandomGenerator}. The generator is shared, not copied.
   *
   * @param generator the generator
   * @return a source with the generator's values
   */
  static UniformSource of(RandomGenerator generator) {
    return generator instanceof UniformSource source ? source : new GeneratorSource(generator);
  }

  /**
   * Continues from a saved state.
   *
   * @param state the result of {@link #state()}
   * @return a new source with the values that the saved one had yet to give
   */
  static UniformSource restore(EngineState state) {
    return Providers.engines().resolve(state.engine()).restore(state);
  }

  /** Returns 64 uniform bits. An engine with a smaller output takes several steps for them. */
  @Override
  long nextLong();

  /**
   * Tells whether some bits of {@link #nextLong()} are poor, as the low bits of a congruential
   * generator modulo a power of two are. The built-in samplers then scramble each {@code long}
   * before they use it. The source's own outputs do not change.
   *
   * @return false unless overridden
   * @since 0.2.0
   */
  default boolean hasWeakLowBits() {
    return false;
  }

  /**
   * Draws a uniform from the open interval (0, 1), in one engine step. By default it is the middle
   * of one of 2<sup>52</sup> equal cells, chosen by the top bits of {@link #nextLong()}.
   *
   * @return a value that is never 0 and never 1
   */
  default double nextUniform() {
    // Sets the mantissa of a number in [1, 2); the subtraction is exact.
    return Double.longBitsToDouble(nextLong() >>> 12 | 0x3FF0000000000000L) - (1 - 0x1p-53);
  }

  /**
   * Fills a range with the values that repeated calls of {@link #nextLong()} would give.
   *
   * @param words the array to write
   * @param from the first index
   * @param to the index after the last
   */
  default void fillLongs(long[] words, int from, int to) {
    Objects.checkFromToIndex(from, to, words.length);
    for (int i = from; i < to; i++) {
      words[i] = nextLong();
    }
  }

  /**
   * Fills a range with the values that repeated calls of {@link #nextUniform()} would give.
   *
   * @param uniforms the array to write
   * @param from the first index
   * @param to the index after the last
   */
  default void fillUniforms(double[] uniforms, int from, int to) {
    Objects.checkFromToIndex(from, to, uniforms.length);
    for (int i = from; i < to; i++) {
      uniforms[i] = nextUniform();
    }
  }

  /**
   * Moves on as if {@link #nextUniform()} had been called {@code steps} times. The built-in engines
   * take logarithmic time or less; this default takes the steps one by one.
   *
   * @param steps zero or more
   */
  default void skip(long steps) {
    Require.whole("steps", steps, 0, Long.MAX_VALUE);
    for (long i = 0; i < steps; i++) {
      nextUniform();
    }
  }

  /**
   * Tells whether {@link #stream} works on this source.
   *
   * @return false if the engine has no streams, or none deeper than this one
   */
  default boolean hasStreams() {
    return false;
  }

  /**
   * Starts an independent stream. It depends on the seed and the path of indices that led here, not
   * on how many values have been drawn, and this source is left as it is. Several threads may call
   * this at once.
   *
   * @param index zero or more
   * @return a new source, independent of this one and of every other path
   * @throws UnsupportedOperationException unless {@link #hasStreams()}
   */
  default UniformSource stream(long index) {
    throw new UnsupportedOperationException(this + " has no streams; the default engine has");
  }

  /**
   * The sources of blocks 1, 2, ... of a parallel run that starts at the present position; block 0
   * draws from this source itself. They differ from every {@link #stream}, and from those of any
   * other position, so that successive runs share no values. The function is thread-safe and does
   * not change when this source moves on.
   *
   * @return the source of each block, or nothing if the engine can only run in sequence
   */
  default Optional<LongFunction<UniformSource>> blockSources() {
    return Optional.empty();
  }

  /**
   * Saves the engine, its stream and its position.
   *
   * @return a state for {@link #restore}
   * @throws UnsupportedOperationException if this source cannot be saved
   */
  default EngineState state() {
    throw new UnsupportedOperationException(this + " cannot save its state");
  }
}

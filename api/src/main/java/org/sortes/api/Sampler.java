package org.sortes.api;

import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.sortes.api.internal.Require;
import org.sortes.api.internal.Text;

/**
 * Draws values of one distribution from one source. It is not thread-safe.
 *
 * <pre>{@code
 * Sampler sampler = Sampler.of(Distribution.parse("poisson(mean=3)"), UniformSource.seeded(42));
 * double[] values = sampler.sample(1000);
 * }</pre>
 *
 * <p>The values are the same from {@link #sample()} as from {@code fill} in any chunks. A sampler
 * never takes uniforms ahead of the values it returns, so samplers can share a source.
 */
public interface Sampler {
  /**
   * Samples by the distribution's {@linkplain Distribution#defaultMethod() default method}.
   *
   * @param distribution what to sample
   * @param source the uniforms
   * @return the sampler
   */
  static Sampler of(Distribution distribution, UniformSource source) {
    String name = distribution.defaultMethod();
    SamplingMethod method;
    try {
      boolean builtIn = BuiltIns.isBuiltIn(distribution);
      method = SamplingMethod.of(builtIn ? Providers.methods().builtInName(name) : name);
    } catch (IllegalArgumentException absent) {
      throw new IllegalArgumentException(
          "cannot sample "
              + distribution
              + " by its default method: "
              + absent.getMessage()
              + ". "
              + alternatives(distribution),
          absent);
    }
    return of(distribution, source, method);
  }

  /**
   * Samples by a named method.
   *
   * @param distribution what to sample
   * @param source the uniforms
   * @param method a spec, such as {@code inversion} or {@code sum-of-uniforms(n=48)}
   * @return the sampler
   */
  static Sampler of(Distribution distribution, UniformSource source, String method) {
    return of(distribution, source, SamplingMethod.of(method));
  }

  /**
   * Samples by a given method.
   *
   * @param distribution what to sample
   * @param source the uniforms
   * @param method the method
   * @return the sampler
   * @throws IllegalArgumentException if the method does not apply; it lists those that do
   */
  static Sampler of(Distribution distribution, UniformSource source, SamplingMethod method) {
    if (!method.supports(distribution)) {
      throw new IllegalArgumentException(
          "the method "
              + method.id()
              + " cannot sample "
              + distribution
              + ". "
              + alternatives(distribution));
    }
    return method.sampler(distribution, Objects.requireNonNull(source, "source"));
  }

  /**
   * Makes a sampler from a function. This is all that a simple {@link SamplingMethod} needs.
   *
   * @param distribution the distribution that the function samples
   * @param source the uniforms
   * @param method the name that the sampler reports
   * @param draw draws one value from the source it is given; thread-safe, and without state
   * @return the sampler
   */
  static Sampler fromFunction(
      Distribution distribution,
      UniformSource source,
      String method,
      ToDoubleFunction<UniformSource> draw) {
    return new FunctionSampler(distribution, source, method, draw);
  }

  private static String alternatives(Distribution distribution) {
    String ids =
        Providers.methods().all().stream()
            .filter(method -> method.supports(distribution))
            .map(Provider::id)
            .collect(Collectors.joining(", "));
    return ids.isEmpty() ? "No installed method can" : "Installed methods that can: " + ids;
  }

  /**
   * Draws one value.
   *
   * @return a finite value in the support
   */
  double sample();

  /**
   * Draws one value of an {@linkplain Distribution.Kind#INTEGER integer} distribution, exactly. It
   * takes the same uniforms as {@link #sample()}, whose value is this one rounded to a double.
   *
   * @return the value
   * @throws UnsupportedOperationException if the distribution is not one of whole numbers
   * @throws ArithmeticException if the value does not fit a {@code long}; a method may also refuse
   *     at once a distribution that is likely enough to give such values
   */
  default long sampleLong() {
    if (distribution().kind() != Distribution.Kind.INTEGER) {
      throw new UnsupportedOperationException(
          "the values of " + distribution() + " are not all whole numbers; draw them as doubles");
    }
    double value = sample();
    if (!(value >= -0x1p63 && value < 0x1p63)) {
      throw new ArithmeticException(
          distribution() + " gave " + Text.of(value) + ", which does not fit a long");
    }
    return (long) value;
  }

  /**
   * Fills an array with the next values.
   *
   * @param values the array to write
   */
  default void fill(double[] values) {
    fill(values, 0, values.length);
  }

  /**
   * Fills a range with the next values.
   *
   * @param values the array to write
   * @param from the first index
   * @param to the index after the last
   */
  default void fill(double[] values, int from, int to) {
    Objects.checkFromToIndex(from, to, values.length);
    for (int i = from; i < to; i++) {
      values[i] = sample();
    }
  }

  /**
   * Fills an array with the next values of {@link #sampleLong()}.
   *
   * @param values the array to write
   */
  default void fill(long[] values) {
    fill(values, 0, values.length);
  }

  /**
   * Fills a range with the next values of {@link #sampleLong()}.
   *
   * @param values the array to write
   * @param from the first index
   * @param to the index after the last
   */
  default void fill(long[] values, int from, int to) {
    Objects.checkFromToIndex(from, to, values.length);
    for (int i = from; i < to; i++) {
      values[i] = sampleLong();
    }
  }

  /**
   * Fills an array with the next values of {@link #sampleLong()}.
   *
   * @param values the array to write
   * @throws ArithmeticException if a value does not fit an {@code int}
   */
  default void fill(int[] values) {
    fill(values, 0, values.length);
  }

  /**
   * Fills a range with the next values of {@link #sampleLong()}.
   *
   * @param values the array to write
   * @param from the first index
   * @param to the index after the last
   * @throws ArithmeticException if a value does not fit an {@code int}
   */
  default void fill(int[] values, int from, int to) {
    Objects.checkFromToIndex(from, to, values.length);
    for (int i = from; i < to; i++) {
      values[i] = Require.fitsInt(sampleLong(), distribution());
    }
  }

  /**
   * Draws the next values into a new array.
   *
   * @param count how many
   * @return the values
   */
  default double[] sample(int count) {
    double[] values = new double[(int) Require.whole("count", count, 0, Integer.MAX_VALUE)];
    fill(values);
    return values;
  }

  /**
   * The values as an endless stream, drawn as they are consumed. Do not make it parallel: the
   * sampler belongs to one thread.
   *
   * @return the stream
   */
  default DoubleStream doubles() {
    return DoubleStream.generate(this::sample);
  }

  /**
   * The values of {@link #sampleLong()} as a stream like {@link #doubles()}.
   *
   * @return the stream
   */
  default LongStream longs() {
    return LongStream.generate(this::sampleLong);
  }

  /**
   * Makes a sampler that draws from another source, and shares this one's tables. Any thread may
   * call this at any time.
   *
   * @param source the uniforms of the new sampler
   * @return a new sampler, which gives the values that a freshly made one would
   */
  Sampler withSource(UniformSource source);

  /**
   * What is sampled.
   *
   * @return the distribution
   */
  Distribution distribution();

  /**
   * Where the uniforms come from.
   *
   * @return the source itself, not a copy
   */
  UniformSource source();

  /**
   * The method in use.
   *
   * @return its spec
   */
  String method();

  /**
   * What the method has to report, such as the {@code trials} and {@code acceptances} of rejection
   * or the {@code uError} of numerical inversion.
   *
   * @return the figures so far, by name
   */
  default Map<String, Double> diagnostics() {
    return Map.of();
  }
}

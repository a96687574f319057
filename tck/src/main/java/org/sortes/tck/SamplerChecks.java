package org.sortes.tck;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sortes.tck.Checks.named;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.DynamicTest;
import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;

/** What every sampler must do, whether a family's default or a named method. */
final class SamplerChecks {
  private static final int[] CHUNKS = {1, 0, 2, 7, 16, 511, 513, 1500};
  private static final int TOTAL = Arrays.stream(CHUNKS).sum();

  private final Function<UniformSource, Sampler> factory;
  private final int count;
  private final double cdfError;
  private @Nullable Draws draws;

  SamplerChecks(Function<UniformSource, Sampler> factory, int count, double cdfError) {
    this.factory = factory;
    this.count = count;
    this.cdfError = cdfError;
  }

  Stream<DynamicTest> tests(String subject) {
    return Stream.of(
        named(subject, "fill equals sample, and reads no further", this::fillEqualsSample),
        named(subject, "withSource equals a new sampler", this::rebinding),
        named(subject, "whole numbers agree with doubles", this::wholeNumbers),
        named(
            subject, "hostile uniforms give a value in the support or an exception", this::hostile),
        named(subject, "the body is right", () -> draws().body()),
        named(subject, "the lower tail is right", () -> draws().tail(false)),
        named(subject, "the upper tail is right", () -> draws().tail(true)));
  }

  Draws draws() {
    if (draws == null) {
      Sampler sampler = fresh();
      draws = new Draws(sampler.distribution(), sampler.sample(count), cdfError);
    }
    return draws;
  }

  private Sampler fresh() {
    return factory.apply(UniformSource.seeded(1));
  }

  private void fillEqualsSample() {
    Sampler one = fresh();
    Sampler many = fresh();
    for (int chunk : CHUNKS) {
      double[] expected = new double[chunk + 4];
      for (int i = 0; i < chunk; i++) {
        expected[i + 2] = one.sample();
      }
      double[] actual = new double[expected.length];
      many.fill(actual, 2, chunk + 2);
      assertArrayEquals(expected, actual);
      assertEquals(one.source().nextLong(), many.source().nextLong(), "the next word");
    }
    assertThrows(IndexOutOfBoundsException.class, () -> many.fill(new double[3], 2, 1));
  }

  private void rebinding() {
    Sampler used = fresh();
    used.fill(new double[TOTAL + 1]);
    UniformSource source = UniformSource.seeded(2);
    Sampler rebound = used.withSource(source);
    assertSame(source, rebound.source());
    assertEquals(used.method(), rebound.method());
    assertArrayEquals(factory.apply(UniformSource.seeded(2)).sample(TOTAL), rebound.sample(TOTAL));
  }

  private void wholeNumbers() {
    Sampler sampler = fresh();
    if (sampler.distribution().kind() != Distribution.Kind.INTEGER) {
      assertThrows(UnsupportedOperationException.class, sampler::sampleLong);
      return;
    }
    double[] doubles = fresh().sample(TOTAL);
    double largest = DoubleStream.of(doubles).map(Math::abs).max().orElseThrow();
    long[] longs = new long[TOTAL];
    if (largest > 0x1p63) {
      assertThrows(ArithmeticException.class, () -> sampler.fill(longs));
      return;
    }
    try {
      sampler.fill(longs);
    } catch (ArithmeticException refusal) {
      assertTrue(
          sampler.distribution().survival(0x1p63) > 0, "refused, though every value fits a long");
      return;
    }
    assertArrayEquals(doubles, Arrays.stream(longs).asDoubleStream().toArray());
    assertArrayEquals(longs, fresh().longs().limit(TOTAL).toArray());
    int[] ints = new int[TOTAL];
    if (Arrays.stream(longs).allMatch(value -> value == (int) value)) {
      fresh().fill(ints);
      assertArrayEquals(longs, Arrays.stream(ints).asLongStream().toArray());
    } else {
      assertThrows(ArithmeticException.class, () -> fresh().fill(ints));
    }
  }

  private void hostile() {
    Sampler prototype = fresh();
    for (long word : new long[] {0, -1, Long.MIN_VALUE, Long.MAX_VALUE, 0xFFF, ~0xFFFL}) {
      Sampler sampler = prototype.withSource(() -> word);
      try {
        Draws.assertInSupport(sampler.distribution(), sampler.sample());
        Arrays.stream(sampler.sample(20))
            .forEach(x -> Draws.assertInSupport(sampler.distribution(), x));
      } catch (IllegalStateException | IllegalArgumentException | ArithmeticException refusal) {
        assertNotNull(refusal.getMessage(), "a refusal must name its cause");
      }
    }
  }
}

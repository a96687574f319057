package org.sortes.rng.lcg.xoshiro;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sortes.api.EngineState;
import org.sortes.api.Spec;
import org.sortes.api.UniformSource;

class XoshiroSourceTest {
  @Test
  void keysAreThreefryAsInRandom123sKnownAnswers() {
    assertEquals(
        new StreamKey(0xc2b6e3a8c2c69865L, 0x6f81ed42f350084dL), new StreamKey(0, 0).derive(0, 0));
    assertEquals(
        new StreamKey(0xe02cb7c4d95d277aL, 0xd06633d0893b8b68L),
        new StreamKey(-1, -1).derive(-1, -1));
  }

  @Test
  void theJumpOf2To128IsTheOneThatTheAuthorsPublish() {
    assertArrayEquals(
        new long[] {
          0x180ec6d33cfd0abaL, 0xd5a61266f0c9392cL, 0xa9582618e03fc9aaL, 0x39abdc4529b1661cL
        },
        JumpPolynomial.forSteps(BigInteger.ONE.shiftLeft(128)));
  }

  @Test
  void bulkFillsInAnyChunksEqualSingleSteps() {
    UniformSource one = UniformSource.seeded(1);
    UniformSource many = UniformSource.seeded(1);
    for (int n : new int[] {0, 128, 256, 1, 127, 129, 5000, 3, 128, 2048}) {
      long[] words = new long[n + 2];
      double[] uniforms = new double[n + 2];
      many.fillLongs(words, 2, n + 2);
      many.fillUniforms(uniforms, 2, n + 2);
      for (int i = 0; i < n; i++) {
        assertEquals(one.nextLong(), words[i + 2]);
      }
      for (int i = 0; i < n; i++) {
        assertEquals(one.nextUniform(), uniforms[i + 2]);
      }
      assertEquals(one.state(), many.state());
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 1, 122, 123, 124, 251, 131_195, 1_000_003})
  void skippingAndRestoringEqualStepping(long steps) {
    UniformSource stepped = UniformSource.seeded(2).stream(9);
    UniformSource skipped = UniformSource.seeded(2).stream(9);
    LongStream.range(0, 5 + steps).forEach(i -> stepped.nextLong());
    skipped.skip(5);
    skipped.skip(steps);
    assertEquals(stepped.state(), skipped.state());
    UniformSource restored = UniformSource.restore(EngineState.parse(stepped.state().toString()));
    long[] expected = stepped.longs(300).toArray();
    assertArrayEquals(expected, skipped.longs(300).toArray());
    assertArrayEquals(expected, restored.longs(300).toArray());
  }

  @Test
  void aPositionBeyond2To71IsSaved() {
    UniformSource source = UniformSource.seeded(3);
    for (int i = 0; i < 260; i++) {
      source.skip(Long.MAX_VALUE);
    }
    assertEquals(UniformSource.restore(source.state()).nextLong(), source.nextLong());
  }

  @Test
  void aStateOfTheWrongLengthIsRefused() {
    EngineState state = EngineState.of(Spec.of(XoshiroEngine.ID), 1, 2, 3);
    assertThrows(IllegalArgumentException.class, () -> UniformSource.restore(state));
  }

  @Test
  void streamsAndTheBlocksOfSuccessiveRunsShareNoWords() {
    UniformSource root = UniformSource.seeded(4);
    List<UniformSource> sources = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      sources.add(root.stream(i));
      sources.add(root.stream(i).stream(0));
      sources.add(root.stream(i).blockSources().orElseThrow().apply(1));
      sources.add(root.blockSources().orElseThrow().apply(1));
      sources.add(root.blockSources().orElseThrow().apply(2));
      root.nextLong();
    }
    sources.add(root);
    assertEquals(21_000, sources.stream().flatMapToLong(s -> s.longs(1000)).distinct().count());
  }

  @Test
  void neighbouringSeedsAndStreamsStartUniformAndUncorrelated() {
    assertIndependent(UniformSource::seeded);
    assertIndependent(UniformSource.seeded(0)::stream);
  }

  /** Each bound has a false-alarm rate of about 1e-6. */
  private static void assertIndependent(LongFunction<UniformSource> sources) {
    int n = 10_000;
    double[] u =
        LongStream.rangeClosed(1, n).mapToDouble(i -> sources.apply(i).nextUniform()).toArray();
    double correlation = 0;
    for (int i = 1; i < n; i++) {
      correlation += 12 * (u[i] - 0.5) * (u[i - 1] - 0.5) / n;
    }
    assertEquals(0, correlation, 5 / Math.sqrt(n));
    Arrays.sort(u);
    for (int i = 0; i < n; i++) {
      assertTrue(Math.abs(u[i] - (i + 0.5) / n) < 2.7 / Math.sqrt(n));
    }
  }
}

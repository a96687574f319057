package org.sortes.rng.lcg;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.LongFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.sortes.api.EngineState;
import org.sortes.api.UniformSource;

class EngineContractTest {
  static final List<String> WITH_STREAMS = List.of("mrg32k3a", "pcg64", "philox");
  static final List<String> ALL =
      List.of(
          "mrg32k3a",
          "pcg64",
          "philox",
          "minstd",
          "randu",
          "java-random",
          "lcg(a=6364136223846793005, c=1442695040888963407, m=2^64)",
          "lcg(a=13891176665706064842, c=7, m=2^64-59)");

  @ParameterizedTest
  @CsvFileSource(resources = "engines.csv")
  void equalsNumPyAndR(String engine, long seed, String path, long skipped, String expected) {
    UniformSource source = UniformSource.of(engine, seed);
    for (String index : path == null ? new String[0] : path.split(" ", -1)) {
      source.nextLong(); // A stream does not depend on its parent's position.
      source = source.stream(Long.parseLong(index));
    }
    source.skip(skipped);
    assertArrayEquals(
        Arrays.stream(expected.split(" ", -1)).mapToDouble(Double::parseDouble).toArray(),
        new double[] {source.nextDouble(), source.nextUniform(), source.nextDouble()});
  }

  @ParameterizedTest
  @FieldSource("ALL")
  void skipsAndBulkFillsEqualSingleSteps(String engine) {
    UniformSource stepped = UniformSource.of(engine, 7);
    UniformSource other = UniformSource.of(engine, 7);
    for (int count : new int[] {0, 1, 2, 3, 4, 5, 8, 0, 1023, 6}) {
      for (int i = 0; i < count; i++) {
        stepped.nextUniform();
      }
      other.skip(count);
      assertEquals(stepped.state(), other.state());
      long[] words = new long[count + 1];
      other.fillLongs(words, 1, count + 1);
      for (int i = 1; i <= count; i++) {
        assertEquals(stepped.nextLong(), words[i]);
      }
    }
    assertThrows(IllegalArgumentException.class, () -> other.skip(-1));
  }

  @ParameterizedTest
  @FieldSource("ALL")
  void aSavedStateKeepsPositionStreamsAndBlocks(String engine) {
    UniformSource root = UniformSource.of(engine, 7);
    UniformSource source = root.hasStreams() ? root.stream(5) : root;
    for (int i = 0; i < 20; i++) {
      UniformSource copy = UniformSource.restore(EngineState.parse(source.state().toString()));
      if (source.hasStreams()) {
        assertEquals(source.stream(3).state(), copy.stream(3).state());
        assertEquals(block(source, 2).state(), block(copy, 2).state());
      }
      assertEquals(source.nextLong(), copy.nextLong());
      source.skip(i % 3 == 0 ? Long.MAX_VALUE : 0);
    }
    EngineState state = source.state();
    for (int length : new int[] {0, 20}) {
      EngineState wrong = EngineState.of(state.engine(), Arrays.copyOf(state.words(), length));
      assertThrows(IllegalArgumentException.class, () -> UniformSource.restore(wrong));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "minstd,0,1,0", "minstd,0,1,2147483647", "java-random,0,1,-1", "philox,4,5,0", "philox,4,5,5",
    "pcg64,3,4,2", "pcg64,6,7,-1", "mrg32k3a,0,3,0", "mrg32k3a,9,12,0", "mrg32k3a,4,5,4294944443",
    "mrg32k3a,12,13,3"
  })
  void impossibleStatesAreRefused(String engine, int from, int to, long word) {
    EngineState state = UniformSource.of(engine, 1).state();
    long[] words = state.words();
    Arrays.fill(words, from, to, word);
    EngineState wrong = EngineState.of(state.engine(), words);
    assertThrows(IllegalArgumentException.class, () -> UniformSource.restore(wrong));
  }

  private static UniformSource block(UniformSource source, long index) {
    return source.blockSources().orElseThrow().apply(index);
  }

  @ParameterizedTest
  @FieldSource("WITH_STREAMS")
  void streamsAndBlocksShareNoWord(String engine) {
    UniformSource root = UniformSource.of(engine, 0);
    List<UniformSource> sources = new ArrayList<>(List.of(root, root.stream(Long.MAX_VALUE)));
    for (long i : new long[] {0, 1, 2, (1L << 32) - 1, 1L << 32}) {
      UniformSource stream = root.stream(i);
      sources.addAll(List.of(stream, stream.stream(0), stream.stream(1), block(stream, 1)));
      for (int position = 0; position < 5; position++) {
        sources.addAll(List.of(block(root, 1), block(root, 2)));
        root.nextUniform();
      }
    }
    Set<Long> seen = new HashSet<>();
    for (UniformSource source : sources) {
      for (int i = 0; i < 200; i++) {
        assertTrue(seen.add(source.nextLong()));
      }
    }
    LongFunction<UniformSource> blocks = root.blockSources().orElseThrow();
    EngineState before = blocks.apply(1).state();
    root.skip(9);
    assertEquals(before, blocks.apply(1).state());
    assertThrows(IllegalArgumentException.class, () -> root.stream(-1));
  }

  @Test
  void mrgSaysWhereItsStreamsEnd() {
    UniformSource stream = UniformSource.of("mrg32k3a", 1).stream(0);
    assertThrows(IllegalArgumentException.class, () -> stream.stream((1L << 51) - 1));
    assertFalse(stream.stream(0).hasStreams());
    assertThrows(UnsupportedOperationException.class, () -> stream.stream(0).stream(0));
  }

  /** 99 degrees of freedom: 181 is exceeded once in a million. */
  @ParameterizedTest
  @FieldSource("WITH_STREAMS")
  void neighbouringStreamsBlocksAndSeedsAreIndependent(String engine) {
    UniformSource root = UniformSource.of(engine, 1);
    assertTrue(pairChiSquared(root::stream) < 181);
    assertTrue(pairChiSquared(i -> block(root, i + 1)) < 181);
    assertTrue(pairChiSquared(i -> UniformSource.of(engine, (1L << 40) + i)) < 181);
  }

  @Test
  void neighbouringSeedsOfALinearEngineAreNot() {
    assertTrue(pairChiSquared(i -> UniformSource.of("mrg32k3a(seeding=plain)", i + 1)) > 181);
  }

  private static double pairChiSquared(LongFunction<UniformSource> sources) {
    int[] counts = new int[100];
    for (long i = 0; i < 5000; i++) {
      int row = (int) (10 * sources.apply(2 * i).nextUniform());
      counts[10 * row + (int) (10 * sources.apply(2 * i + 1).nextUniform())]++;
    }
    return Arrays.stream(counts).mapToDouble(n -> (n - 50.0) * (n - 50.0) / 50).sum();
  }
}

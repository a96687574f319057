package org.sortes.tck;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sortes.tck.Checks.named;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.sortes.api.EngineState;
import org.sortes.api.UniformSource;

/**
 * The contract of an {@link org.sortes.api.Engine}: it is repeatable, its bulk methods, skipping,
 * saved states and streams agree with single steps, and its output is not grossly uneven. That is
 * no substitute for a test battery.
 */
public abstract class EngineContract {
  private static final int COUNT = 200_000;

  /** For subclasses. */
  protected EngineContract() {}

  /**
   * The engine to check. It must accept the seeds 12345 and 54321.
   *
   * @return its spec
   */
  protected abstract String engine();

  /**
   * The contract, which JUnit runs.
   *
   * @return a test for each claim
   */
  @TestFactory
  public final Stream<DynamicTest> contract() {
    return Stream.of(
        named(engine(), "the seed decides the values", this::seeds),
        named(engine(), "bulk methods equal single steps", this::bulk),
        named(engine(), "skipping equals stepping", this::skipping),
        named(engine(), "a saved state continues the sequence", this::savedState),
        named(engine(), "streams and blocks are repeatable and share nothing", this::streams),
        named(engine(), "pairs of uniforms are even", this::uniforms),
        named(engine(), "every bit of a word is fair", this::bits),
        named(engine(), "no bit has a short period, unless that is declared", this::periods));
  }

  private UniformSource fresh() {
    return UniformSource.of(engine(), 12345);
  }

  private static long[] words(UniformSource source) {
    return source.longs(300).toArray();
  }

  private void seeds() {
    assertArrayEquals(words(fresh()), words(fresh()));
    assertFalse(Arrays.equals(words(fresh()), words(UniformSource.of(engine(), 54321))));
  }

  private void bulk() {
    UniformSource one = fresh();
    UniformSource many = fresh();
    for (int count : new int[] {1, 0, 3, 128, 1025}) {
      long[] words = new long[count + 1];
      double[] uniforms = new double[count + 1];
      many.fillLongs(words, 1, count + 1);
      many.fillUniforms(uniforms, 1, count + 1);
      Arrays.stream(words).skip(1).forEach(word -> assertEquals(one.nextLong(), word));
      Arrays.stream(uniforms).skip(1).forEach(u -> assertEquals(one.nextUniform(), u));
    }
  }

  private void skipping() {
    UniformSource stepped = fresh();
    UniformSource skipped = fresh();
    for (int steps : new int[] {0, 1, 5, 1000, COUNT}) {
      stepped.fillUniforms(new double[steps], 0, steps);
      skipped.skip(steps);
      assertEquals(stepped.nextUniform(), skipped.nextUniform(), "after " + steps + " steps");
    }
    assertThrows(IllegalArgumentException.class, () -> skipped.skip(-1));
  }

  private void savedState() {
    UniformSource source = fresh();
    source.skip(7);
    String saved;
    try {
      saved = source.state().toString();
    } catch (UnsupportedOperationException optional) {
      return;
    }
    UniformSource restored = UniformSource.restore(EngineState.parse(saved));
    assertArrayEquals(words(source), words(restored));
    if (source.hasStreams()) {
      assertArrayEquals(words(source.stream(1)), words(restored.stream(1)));
    }
    source
        .blockSources()
        .ifPresent(
            blocks ->
                assertArrayEquals(
                    words(blocks.apply(1)), words(restored.blockSources().orElseThrow().apply(1))));
  }

  private void streams() {
    UniformSource root = fresh();
    List<UniformSource> all = new ArrayList<>(List.of(root));
    for (int i = 0; i < 3; i++) {
      root.blockSources()
          .ifPresent(blocks -> all.addAll(List.of(blocks.apply(1), blocks.apply(2))));
      root.nextLong();
      if (root.hasStreams()) {
        UniformSource stream = root.stream(i);
        assertArrayEquals(words(fresh().stream(i)), words(root.stream(i)), "a stream after draws");
        all.addAll(
            stream.hasStreams()
                ? List.of(stream, stream.stream(0), stream.stream(1))
                : List.of(stream));
      } else {
        assertThrows(UnsupportedOperationException.class, () -> root.stream(0));
      }
    }
    long[] words = all.stream().flatMapToLong(source -> Arrays.stream(words(source))).toArray();
    assertEquals(words.length, Arrays.stream(words).distinct().count(), "distinct words");
  }

  private void uniforms() {
    UniformSource source = fresh();
    int side = 8;
    long[] counts = new long[side * side];
    for (int i = 0; i < COUNT; i++) {
      double u = source.nextUniform();
      double v = source.nextUniform();
      assertTrue(u > 0 && u < 1 && v > 0 && v < 1, "a uniform is outside (0, 1)");
      counts[side * (int) (side * u) + (int) (side * v)]++;
    }
    double[] probabilities = new double[counts.length];
    Arrays.fill(probabilities, 1.0 / counts.length);
    Checks.assertCells(counts, probabilities, COUNT);
  }

  private void bits() {
    long[] words = fresh().longs(COUNT).toArray();
    for (int bit = 0; bit < Long.SIZE; bit++) {
      long mask = 1L << bit;
      long set = Arrays.stream(words).filter(word -> (word & mask) != 0).count();
      Checks.assertCount("bit " + bit, set, COUNT, 0.5, 0.5);
    }
  }

  /**
   * A bit with the period 2^k, as those of a congruential generator have, repeats 2^18 words on.
   */
  private void periods() {
    if (fresh().hasWeakLowBits()) {
      return;
    }
    int lag = 1 << 18;
    long[] words = fresh().longs(lag + 100).toArray();
    long changed = 0;
    for (int i = lag; i < words.length; i++) {
      changed |= words[i] ^ words[i - lag];
    }
    assertEquals(
        -1,
        changed,
        "bit "
            + Long.numberOfTrailingZeros(~changed)
            + " of nextLong() repeats; override hasWeakLowBits() so that samplers scramble it");
  }
}

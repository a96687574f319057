package org.sortes.rng.lcg;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sortes.api.Parallel.BLOCK_SIZE;

import java.nio.DoubleBuffer;
import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.sortes.api.Distribution;
import org.sortes.api.EngineState;
import org.sortes.api.Parallel;
import org.sortes.api.Providers;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;

/** The values of {@link Parallel}'s runs on the real engines. */
class ParallelRunTest {
  static final List<String> ENGINES =
      Providers.engines().all().stream().map(e -> e.id()).filter(id -> !id.equals("lcg")).toList();

  private static final int LENGTH = 4 * BLOCK_SIZE + 17;
  private static final Parallel THREE = Parallel.withThreads(3);

  /** The words of a source, most of which no double holds. */
  private record Words(UniformSource source) implements Sampler {
    @Override
    public long sampleLong() {
      return source.nextLong();
    }

    @Override
    public double sample() {
      return (double) sampleLong();
    }

    @Override
    public Sampler withSource(UniformSource other) {
      return new Words(other);
    }

    @Override
    public Distribution distribution() {
      throw new AssertionError("a run has no use for the distribution");
    }

    @Override
    public String method() {
      return "words";
    }
  }

  private static Sampler words(String engine) {
    return new Words(UniformSource.of(engine, 42));
  }

  /** The definition of a run, on one thread. */
  private static long[] plainRun(UniformSource source) {
    Optional<LongFunction<UniformSource>> blocks = source.blockSources();
    long[] run = new long[LENGTH];
    for (int at = 0; at < LENGTH; at += BLOCK_SIZE) {
      UniformSource from =
          at == 0 || blocks.isEmpty() ? source : blocks.get().apply(at / BLOCK_SIZE);
      from.fillLongs(run, at, Math.min(LENGTH, at + BLOCK_SIZE));
    }
    return run;
  }

  @ParameterizedTest
  @FieldSource("ENGINES")
  void everyRouteGivesTheSameValues(String engine) {
    UniformSource plain = words(engine).source();
    long[] exact = plainRun(plain);
    double[] rounded = Arrays.stream(exact).asDoubleStream().toArray();
    for (int threads : new int[] {1, 2, 7}) {
      Sampler sampler = words(engine);
      double[] values = new double[LENGTH];
      Parallel.withThreads(threads).fill(sampler, values);
      assertArrayEquals(rounded, values);
      assertEquals(plain.state(), sampler.source().state());
    }
    long[] longs = new long[LENGTH];
    Parallel.common().fill(words(engine), longs);
    assertArrayEquals(exact, longs);
    DoubleBuffer visited = DoubleBuffer.allocate(LENGTH);
    THREE.forEachBlock(words(engine), LENGTH, visited::put);
    assertArrayEquals(rounded, visited.array());
    LongBuffer visitedLongs = LongBuffer.allocate(LENGTH);
    THREE.forEachLongBlock(words(engine), LENGTH, LongBuffer::wrap, visitedLongs::put);
    assertArrayEquals(exact, visitedLongs.array());

    Sampler unmoved = words(engine);
    for (int[] range : new int[][] {{70_000, 200_000}, {5, 9}, {0, 0}, {65_535, 65_537}}) {
      long[] part = new long[range[1] - range[0]];
      THREE.fillRange(unmoved, range[0], part);
      assertArrayEquals(Arrays.copyOfRange(exact, range[0], range[1]), part);
    }
    assertEquals(words(engine).source().state(), unmoved.source().state());
  }

  @Test
  void aRangeFarOutNeedsOnlyItsBlock() {
    Sampler sampler = words("philox");
    EngineState before = sampler.source().state();
    double[] last = new double[1];
    THREE.fillRange(sampler, Long.MAX_VALUE - 1, last);
    UniformSource block = sampler.source().blockSources().orElseThrow().apply((1L << 47) - 1);
    block.skip(BLOCK_SIZE - 2);
    assertEquals((double) block.nextLong(), last[0]);
    assertEquals(before, sampler.source().state());
    assertThrows(
        IllegalArgumentException.class, () -> THREE.fillRange(sampler, Long.MAX_VALUE, last));
  }

  @Test
  void anEndlessRunStaysCloseToItsVisitorAndStopsWithIt() {
    AtomicInteger drawn = new AtomicInteger();
    AtomicInteger visited = new AtomicInteger();
    assertThrows(
        ArithmeticException.class,
        () ->
            THREE.forEachBlock(
                words("pcg64"),
                Long.MAX_VALUE,
                block -> drawn.incrementAndGet(),
                unused -> {
                  assertTrue(drawn.get() <= visited.incrementAndGet() + 4 * 3);
                  if (visited.get() == 60) {
                    throw new ArithmeticException();
                  }
                }));
    assertEquals(60, visited.get());
  }

  @Test
  void runsInsideReplicationsShareNoBlock() {
    List<Set<Long>> firstWords =
        THREE.replicate(
            UniformSource.seeded(1),
            4,
            source -> {
              Set<Long> words = new HashSet<>();
              for (int run = 0; run < 2; run++) {
                THREE.forEachLongBlock(new Words(source), LENGTH, block -> block[0], words::add);
              }
              return words;
            });
    assertEquals(4 * 2 * 5, firstWords.stream().flatMap(Set::stream).distinct().count());
  }
}

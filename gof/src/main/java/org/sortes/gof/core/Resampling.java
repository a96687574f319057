package org.sortes.gof.core;

import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.sortes.api.Parallel;
import org.sortes.api.UniformSource;

/**
 * How resamples are drawn.
 *
 * @param seed the seed of the default engine
 * @param count how many, or 0 to choose by the size of the sample
 * @param parallel the threads
 * @param progress told how many are done, and of how many
 */
public record Resampling(
    long seed, int count, Parallel parallel, BiConsumer<Integer, Integer> progress) {
  /** What {@code FitTest.test} uses, which has no settings. */
  public static final Resampling DEFAULT =
      new Resampling(0, 0, Parallel.common(), (done, total) -> {});

  /** A stream far from those that a user may have drawn the data from with the same seed. */
  private static final long STREAM = Long.MAX_VALUE - 1;

  private static final int ROUNDS = 50;
  private static final int LEAST_ROUND = 16;

  /**
   * How many resamples to draw of n values each. Every default is one short of a multiple of 200,
   * which makes the usual levels exact, and keeps the work near 5e7 values until n is 250,000.
   */
  public int countFor(int n) {
    return count > 0 ? count : 200 * Math.max(1, Math.min(50, 250_000 / n)) - 1;
  }

  /** Draws resamples in parallel, and visits them in order on the calling thread. */
  public <R> void run(int total, Function<UniformSource, R> resample, Consumer<R> visitor) {
    UniformSource source = UniformSource.seeded(seed).stream(STREAM);
    int size = Math.max(LEAST_ROUND, Math.min(total / ROUNDS + 1, 1 << 12));
    for (int done = 0, round = 0; done < total; round++) {
      int now = Math.min(size, total - done);
      parallel.replicate(source.stream(round), now, resample).forEach(visitor);
      done += now;
      progress.accept(done, total);
    }
  }
}

package org.sortes.gof.core;

import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.sortes.api.Parallel;
import org.sortes.api.UniformSource;

/**
 * How resamples are drawn.
 *
 * @param seed the seed of the default engine
 * @param count how many, or 0 to choose by the size of the sample
 * @param stopping the rule that takes the place of the count, if the run may end early
 * @param parallel the threads
 * @param progress told how many are done, and of how many
 */
public record Resampling(
    long seed,
    int count,
    Optional<StoppingRule> stopping,
    Parallel parallel,
    BiConsumer<Integer, Integer> progress) {
  /** What {@code FitTest.test} uses, which has no settings. */
  public static final Resampling DEFAULT =
      new Resampling(0, 0, Optional.empty(), Parallel.common(), (done, total) -> {});

  /** A stream far from those that a user may have drawn the data from with the same seed. */
  private static final long STREAM = Long.MAX_VALUE - 1;

  private static final int BATCHES = 50;
  private static final int LEAST_BATCH = 16;

  /** What is left of the batch in which a run stops is wasted, so those batches are small. */
  private static final int STOPPING_BATCH = 8;

  public Resampling withSeed(long changed) {
    return new Resampling(changed, count, stopping, parallel, progress);
  }

  public Resampling withCount(int changed) {
    return new Resampling(seed, changed, Optional.empty(), parallel, progress);
  }

  public Resampling withStopping(StoppingRule rule) {
    return new Resampling(seed, rule.most(), Optional.of(rule), parallel, progress);
  }

  public Resampling withParallel(Parallel changed) {
    return new Resampling(seed, count, stopping, changed, progress);
  }

  public Resampling withProgress(BiConsumer<Integer, Integer> changed) {
    return new Resampling(seed, count, stopping, parallel, changed);
  }

  /**
   * How many resamples to draw of n values each. Every default is one short of a multiple of 200,
   * which makes the usual levels exact, and keeps the work near 5e7 values until n is 250,000.
   */
  public int countFor(int n) {
    return count > 0 ? count : 200 * Math.max(1, Math.min(50, 250_000 / n)) - 1;
  }

  /**
   * Draws resamples in parallel, and visits them in order on the calling thread.
   *
   * @param finished asked between batches whether the rest can be left undrawn
   */
  public <R> void run(
      int total,
      Function<UniformSource, R> resample,
      Consumer<R> visitor,
      BooleanSupplier finished) {
    UniformSource source = UniformSource.seeded(seed).stream(STREAM);
    int size =
        stopping.isPresent()
            ? STOPPING_BATCH
            : Math.max(LEAST_BATCH, Math.min(total / BATCHES + 1, 1 << 12));
    for (int done = 0, batch = 0; done < total; batch++) {
      int now = Math.min(size, total - done);
      parallel.replicate(source.stream(batch), now, resample).forEach(visitor);
      done = finished.getAsBoolean() ? total : done + now;
      progress.accept(done, total);
    }
  }
}

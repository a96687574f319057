package org.sortes.montecarlo;

import java.util.function.IntConsumer;
import org.sortes.api.Parallel;
import org.sortes.api.UniformSource;
import org.sortes.api.VectorSampler;

/**
 * Plain Monte Carlo. Block b draws from stream b of the source. The first blocks are short, so that
 * a few slow runs are still shared among threads.
 */
final class IndependentRuns implements Experiment {
  private static final int SHORT = 64;
  private static final int LONG = 1 << 14;

  /** The length of a block doubles after this many. */
  private static final int BLOCKS_OF_A_LENGTH = 16;

  private static final int LEAST_RUNS = 1024;

  private final Model model;
  private final VectorSampler sampler;
  private final Parallel parallel;
  private final Evidence evidence;
  private long blocks;

  IndependentRuns(Model model, Question question, UniformSource source, Parallel parallel) {
    this.model = model;
    this.sampler = model.inputs().sampler(source);
    this.parallel = source.hasStreams() ? parallel : Parallel.withThreads(1);
    evidence = new Evidence(question, model.controls().size(), 0);
  }

  /** The number of runs before a block. */
  private static long start(long block) {
    long runs = 0;
    long left = block;
    for (long length = SHORT; length < LONG; length *= 2) {
      runs += Math.min(left, BLOCKS_OF_A_LENGTH) * length;
      left = Math.max(0, left - BLOCKS_OF_A_LENGTH);
    }
    return runs + left * LONG;
  }

  /** The fewest blocks that hold so many runs. */
  private static long blocksFor(long runs) {
    long count = runs / LONG;
    while (start(count) < runs) {
      count++;
    }
    return count;
  }

  @Override
  public Evidence extendTo(long runs, IntConsumer made) {
    long first = blocks;
    blocks = blocksFor(runs);
    parallel.forEachInOrder(
        blocks - first,
        i -> run(first + i, runs),
        block -> {
          evidence.add(0, block);
          made.accept(block.results.length);
        });
    return evidence;
  }

  private Model.Block run(long block, long runs) {
    UniformSource source = sampler.source();
    VectorSampler own = source.hasStreams() ? sampler.withSource(source.stream(block)) : sampler;
    int width = model.inputs().dimension();
    return model.run(
        (done, rows, count) -> own.fill(rows, 0, count * width),
        start(block),
        (int) (Math.min(runs, start(block + 1)) - start(block)));
  }

  @Override
  public long nextStage(long runs) {
    return start(blocksFor(Math.max(LEAST_RUNS, runs + runs / 10)));
  }

  @Override
  public long lastStage(long cap) {
    return cap;
  }
}

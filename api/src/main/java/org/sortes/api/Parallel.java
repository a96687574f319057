package org.sortes.api;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import org.sortes.api.internal.Require;
import org.sortes.api.internal.Vectors;

/**
 * Sampling on several threads, with values that do not depend on how many. It is immutable and
 * thread-safe, and needs no closing.
 *
 * <p>A <em>run</em> is cut into blocks of {@link #BLOCK_SIZE} values. The first is drawn by the
 * given sampler on the calling thread; each later one comes from its own {@linkplain
 * UniformSource#blockSources() block source}. So a run moves the sampler's source on by one block,
 * and the next run has other values. A source without block sources is drawn from in plain sequence
 * on the calling thread. A run of vectors has {@link #vectorsPerBlock} of them in a block.
 *
 * <p>The calling thread is one of the threads, so calls can nest on any executor. The others have
 * the caller's context class loader while they work. If blocks or replications throw, the caller
 * gets the exception of the earliest. An interrupt ends the call with a {@link
 * java.util.concurrent.CancellationException} and stays set. Either way, work that is no longer
 * needed is interrupted, and none is still running when the call ends.
 */
public final class Parallel {
  /** The number of values in every block of a run but the last. */
  public static final int BLOCK_SIZE = 1 << 16;

  private static final int MAX_THREADS = 4096;

  /** Replications are handed out in batches of at most this many, to spread the cost of a lock. */
  private static final int MAX_BATCH = 64;

  private final Executor executor;
  private final int threads;

  private Parallel(Executor executor, int threads) {
    this.executor = Objects.requireNonNull(executor, "executor");
    this.threads = threads;
  }

  /**
   * Works on the JDK's common fork-join pool.
   *
   * @return an instance that uses the calling thread and all of the pool's
   */
  public static Parallel common() {
    int threads = Math.min(ForkJoinPool.getCommonPoolParallelism() + 1, MAX_THREADS);
    return new Parallel(ForkJoinPool.commonPool(), threads);
  }

  /**
   * Works on daemon threads of its own, which end after a second without work.
   *
   * @param threads from 1 to 4096, the calling thread included
   * @return the instance
   */
  public static Parallel withThreads(int threads) {
    int others = Math.max(1, (int) Require.whole("threads", threads, 1, MAX_THREADS) - 1);
    ThreadPoolExecutor pool =
        new ThreadPoolExecutor(
            others,
            others,
            1,
            TimeUnit.SECONDS,
            new ArrayBlockingQueue<>(2 * others),
            job -> {
              Thread thread = new Thread(job, "sortes-parallel");
              thread.setDaemon(true);
              return thread;
            });
    pool.allowCoreThreadTimeOut(true);
    return new Parallel(pool, threads);
  }

  /**
   * Works on the caller's executor. The calling thread does any job that the executor rejects or
   * does not start.
   *
   * @param executor any executor; it is never shut down
   * @param threads the most threads that one call uses: from 1 to 4096, the calling thread included
   * @return the instance
   */
  public static Parallel on(Executor executor, int threads) {
    return new Parallel(executor, (int) Require.whole("threads", threads, 1, MAX_THREADS));
  }

  /**
   * Fills an array with a run.
   *
   * @param sampler what to draw
   * @param values the array to write
   */
  public void fill(Sampler sampler, double[] values) {
    run(sampler).fill(values, values.length, Sampler::fill);
  }

  /**
   * Fills an array with a run of an integer distribution, exactly.
   *
   * @param sampler what to draw
   * @param values the array to write
   */
  public void fill(Sampler sampler, long[] values) {
    run(sampler).fill(values, values.length, Sampler::fill);
  }

  /**
   * Fills a flat array with a run of vectors.
   *
   * @param sampler what to draw
   * @param values an array whose length is a multiple of the dimension
   * @since 0.2.0
   */
  public void fill(VectorSampler sampler, double[] values) {
    run(sampler).fill(values, vectorsIn(values, sampler), VectorSampler::fill);
  }

  /**
   * Computes part of the run that a fresh sampler would make from the source's present position.
   * The source does not move, so ranges can be taken in any order. The cost is that of the range
   * and less than one block more; without block sources, all that precedes it is drawn too.
   *
   * @param sampler what to draw
   * @param first the index in the run of {@code values[0]}
   * @param values the array to write
   * @throws UnsupportedOperationException if the source itself is needed and cannot be copied
   *     through its {@linkplain UniformSource#state() state}
   */
  public void fillRange(Sampler sampler, long first, double[] values) {
    run(sampler).fillRange(first, values, values.length, Sampler::fill);
  }

  /**
   * Computes part of a run of an integer distribution, exactly, as {@link #fillRange(Sampler, long,
   * double[])} does.
   *
   * @param sampler what to draw
   * @param first the index in the run of {@code values[0]}
   * @param values the array to write
   */
  public void fillRange(Sampler sampler, long first, long[] values) {
    run(sampler).fillRange(first, values, values.length, Sampler::fill);
  }

  /**
   * Computes part of a run of vectors, as {@link #fillRange(Sampler, long, double[])} does.
   *
   * @param sampler what to draw
   * @param first the index in the run of the first vector to write
   * @param values an array whose length is a multiple of the dimension
   * @since 0.2.0
   */
  public void fillRange(VectorSampler sampler, long first, double[] values) {
    run(sampler).fillRange(first, values, vectorsIn(values, sampler), VectorSampler::fill);
  }

  /**
   * Visits the blocks of a run in order, in constant memory.
   *
   * @param sampler what to draw
   * @param count the length of the run
   * @param visitor gets each block on the calling thread, and may keep the array
   */
  public void forEachBlock(Sampler sampler, long count, Consumer<double[]> visitor) {
    forEachBlock(sampler, count, Function.identity(), visitor);
  }

  /**
   * Applies a function to the blocks of a run in parallel, and visits its results in order, in
   * constant memory.
   *
   * @param <R> what the function makes of a block, such as its sum or its text
   * @param sampler what to draw
   * @param count the length of the run
   * @param function runs on the thread that drew the block, and may keep the array
   * @param visitor gets each result on the calling thread
   */
  public <R extends @Nullable Object> void forEachBlock(
      Sampler sampler, long count, Function<double[], R> function, Consumer<? super R> visitor) {
    run(sampler).visit(count, double[]::new, Sampler::fill, function, visitor);
  }

  /**
   * Does for the exact values of an integer distribution what {@link #forEachBlock(Sampler, long,
   * Function, Consumer)} does for doubles.
   *
   * @param <R> what the function makes of a block
   * @param sampler what to draw
   * @param count the length of the run
   * @param function runs on the thread that drew the block, and may keep the array
   * @param visitor gets each result on the calling thread
   */
  public <R extends @Nullable Object> void forEachLongBlock(
      Sampler sampler, long count, Function<long[], R> function, Consumer<? super R> visitor) {
    run(sampler).visit(count, long[]::new, Sampler::fill, function, visitor);
  }

  /**
   * Does for a run of vectors what {@link #forEachBlock(Sampler, long, Function, Consumer)} does
   * for single values.
   *
   * @param <R> what the function makes of a block
   * @param sampler what to draw
   * @param count the number of vectors
   * @param function gets a flat array on the thread that drew it, and may keep it
   * @param visitor gets each result on the calling thread
   * @since 0.2.0
   */
  public <R extends @Nullable Object> void forEachBlock(
      VectorSampler sampler,
      long count,
      Function<double[], R> function,
      Consumer<? super R> visitor) {
    run(sampler).visit(count, double[]::new, VectorSampler::fill, function, visitor);
  }

  /**
   * The number of vectors in every block of a run but the last.
   *
   * @param dimension the number of variables in a vector
   * @return the greatest power of two whose vectors fit in {@link #BLOCK_SIZE} values, or else 1
   * @since 0.2.0
   */
  public static int vectorsPerBlock(int dimension) {
    Require.whole("the dimension", dimension, 1, Integer.MAX_VALUE);
    return Math.max(1, Integer.highestOneBit(BLOCK_SIZE / dimension));
  }

  /**
   * Runs a function many times. Replication r, counted from 0, gets {@code source.stream(r)}, so it
   * can be repeated alone, and a second call with the same source repeats the first. A source
   * without streams is itself passed to each replication in turn, on the calling thread.
   *
   * @param <R> the result of one replication
   * @param source whose streams to use
   * @param count how many replications
   * @param replication a thread-safe function
   * @return the results in order, as an unmodifiable list
   */
  public <R extends @Nullable Object> List<R> replicate(
      UniformSource source, int count, Function<UniformSource, R> replication) {
    Require.whole("count", count, 0, Integer.MAX_VALUE - 8);
    boolean streams = source.hasStreams();
    int batch = Math.max(1, Math.min(MAX_BATCH, count / threads / MAX_BATCH));
    LongFunction<List<R>> task =
        index -> {
          List<R> results = new ArrayList<>(batch);
          for (long r = index * batch; r < Math.min(count, (index + 1) * batch); r++) {
            OrderedRun.stopIfInterrupted();
            results.add(replication.apply(streams ? source.stream(r) : source));
          }
          return results;
        };
    List<R> all = new ArrayList<>(count);
    long batches = (count + batch - 1L) / batch;
    new OrderedRun<>(executor, streams ? threads : 1, Integer.MAX_VALUE, batches, task)
        .visit(all::addAll);
    return Collections.unmodifiableList(all);
  }

  /**
   * Does numbered tasks in parallel, and visits their results in order, in constant memory.
   *
   * @param <R> the type of a result
   * @param count the number of tasks
   * @param task does the task of a number from 0, on any thread
   * @param visitor gets each result, on the calling thread
   * @since 0.2.0
   */
  public <R extends @Nullable Object> void forEachInOrder(
      long count, LongFunction<R> task, Consumer<? super R> visitor) {
    Require.whole("count", count, 0, Long.MAX_VALUE);
    new OrderedRun<>(
            executor, threads, BlockRun.window(threads, BlockRun.HEAP_PER_BLOCK), count, task)
        .visit(visitor);
  }

  private BlockRun<Sampler> run(Sampler sampler) {
    return new BlockRun<>(
        executor,
        threads,
        new BlockRun.Rows<>(sampler, sampler.source(), 1, Sampler::withSource, Sampler::fill));
  }

  private BlockRun<VectorSampler> run(VectorSampler sampler) {
    int width = sampler.vector().dimension();
    return new BlockRun<>(
        executor,
        threads,
        new BlockRun.Rows<>(
            sampler, sampler.source(), width, VectorSampler::withSource, VectorSampler::fill));
  }

  private static int vectorsIn(double[] values, VectorSampler sampler) {
    return Vectors.count(values, 0, values.length, sampler.vector().dimension());
  }
}

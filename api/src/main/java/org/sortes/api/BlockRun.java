package org.sortes.api;

import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import org.sortes.api.internal.Require;

/**
 * A {@link Parallel} run that starts now, cut into blocks. It counts in rows, of which each is one
 * value or one vector.
 *
 * @param <S> the type of the sampler
 */
final class BlockRun<S> {
  /** The heap allowed for a block in flight: its values, their text, and the collector's slack. */
  static final long HEAP_PER_BLOCK = 8 << 20;

  /** The {@code fill} of one type of sampler for one type of array. */
  interface Fill<S, A> {
    void into(S sampler, A values, int from, int to);
  }

  /** A sampler whose rows have {@code width} values, and what a run needs to do with it. */
  record Rows<S>(
      S sampler,
      UniformSource source,
      int width,
      BiFunction<S, UniformSource, S> withSource,
      Fill<S, double[]> doubles) {
    S boundTo(UniformSource other) {
      return withSource.apply(sampler, other);
    }
  }

  private final Executor executor;
  private final int threads;
  private final Rows<S> rows;
  private final int blockRows;
  private final Optional<LongFunction<UniformSource>> sources;

  BlockRun(Executor executor, int threads, Rows<S> rows) {
    this.executor = executor;
    this.rows = rows;
    this.blockRows = Parallel.vectorsPerBlock(rows.width());
    this.sources = rows.source().blockSources();
    this.threads = sources.isPresent() ? threads : 1;
  }

  /** Writes the first {@code count} rows. */
  <A> void fill(A values, int count, Fill<S, A> fill) {
    write(rows.sampler(), 0, values, count, fill);
  }

  /** Writes {@code count} rows from row {@code first} on, and leaves the source as it is. */
  <A> void fillRange(long first, A values, int count, Fill<S, A> fill) {
    Require.whole("first", first, 0, Long.MAX_VALUE - count);
    if (count > 0) {
      boolean needsSource = sources.isEmpty() || first < blockRows;
      S start =
          needsSource ? rows.boundTo(UniformSource.restore(rows.source().state())) : rows.sampler();
      write(start, first, values, count, fill);
    }
  }

  private <A> void write(S start, long first, A values, int count, Fill<S, A> fill) {
    long firstBlock = first / blockRows;
    forEach(
        blocksIn(first + count) - firstBlock,
        i -> {
          S sampler = samplerOf(firstBlock + i, start);
          long offset = (firstBlock + i) * blockRows - first;
          if (i == 0) {
            discard(sampler, sources.isEmpty() ? first : -offset);
          }
          int from = (int) Math.max(offset, 0);
          int to = (int) Math.min(offset + blockRows, count);
          fill.into(sampler, values, from * rows.width(), to * rows.width());
        });
  }

  private void discard(S sampler, long count) {
    int step = (int) Math.min(count, Math.min(1024, blockRows));
    double[] scratch = new double[step * rows.width()];
    for (long left = count; left > 0; left -= step) {
      OrderedRun.stopIfInterrupted();
      rows.doubles().into(sampler, scratch, 0, (int) Math.min(left, step) * rows.width());
    }
  }

  /** Applies a function to each block of {@code count} rows, and visits the results in order. */
  <A, R extends @Nullable Object> void visit(
      long count,
      IntFunction<A> newArray,
      Fill<S, A> fill,
      Function<A, R> function,
      Consumer<? super R> visitor) {
    Require.whole("count", count, 0, Long.MAX_VALUE);
    long heapPerBlock = HEAP_PER_BLOCK * (1 + (rows.width() - 1) / Parallel.BLOCK_SIZE);
    LongFunction<R> task =
        block -> {
          int size = (int) Math.min(blockRows, count - block * blockRows) * rows.width();
          A values = newArray.apply(size);
          fill.into(samplerOf(block, rows.sampler()), values, 0, size);
          return function.apply(values);
        };
    int window = window(threads, heapPerBlock);
    new OrderedRun<>(executor, threads, window, blocksIn(count), task).visit(visitor);
  }

  /** How many blocks may be in flight: enough to keep the threads busy, if the heap has room. */
  static int window(int threads, long heapPerBlock) {
    return (int)
        Math.min(4L * threads, Math.max(2, Runtime.getRuntime().maxMemory() / heapPerBlock));
  }

  private void forEach(long count, LongConsumer action) {
    LongFunction<Boolean> task =
        index -> {
          action.accept(index);
          return true;
        };
    new OrderedRun<>(executor, threads, Integer.MAX_VALUE, count, task).visit(unused -> {});
  }

  private long blocksIn(long count) {
    return -Math.floorDiv(-count, blockRows);
  }

  private S samplerOf(long block, S start) {
    return block == 0 || sources.isEmpty() ? start : rows.boundTo(sources.get().apply(block));
  }
}

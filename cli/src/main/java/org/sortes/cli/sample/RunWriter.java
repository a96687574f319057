package org.sortes.cli.sample;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sortes.api.Distribution;
import org.sortes.api.Parallel;
import org.sortes.api.Sampler;
import org.sortes.api.VectorSampler;
import org.sortes.cli.io.Progress;
import org.sortes.montecarlo.PointSet;
import org.sortes.report.SamplePlot;

/**
 * Writes one parallel run. Each thread encodes the blocks it draws, into buffers that are reused.
 */
final class RunWriter {
  private static final class Block {
    final byte[] bytes;
    int length;
    int rows;

    Block(int capacity) {
      bytes = new byte[capacity];
    }
  }

  private final long count;
  private final Format format;
  private final Parallel parallel;
  private final OutputStream out;
  private final Progress progress;
  private final Queue<Block> spare = new ConcurrentLinkedQueue<>();
  private byte[] header = {};
  private boolean begun;

  RunWriter(long count, Format format, Parallel parallel, OutputStream out, Progress progress) {
    this.count = count;
    this.format = format;
    this.parallel = parallel;
    this.out = out;
    this.progress = progress;
  }

  void write(Sampler sampler, @Nullable SamplePlot plot) throws IOException {
    boolean integers =
        format.hasIntegers() && sampler.distribution().kind() == Distribution.Kind.INTEGER;
    header = format.header(count, integers);
    if (integers) {
      try {
        parallel.forEachLongBlock(sampler, count, values -> encode(values, plot), this::send);
      } catch (ArithmeticException tooLarge) {
        throw new IllegalArgumentException(tooLarge.getMessage() + " (use --format f64)", tooLarge);
      }
    } else {
      parallel.forEachBlock(sampler, count, values -> encode(values, plot), this::send);
    }
    writeHeader();
  }

  /** Writes a run of vectors, and shows their first block to {@code first}. */
  void write(VectorSampler sampler, Consumer<double[]> first) throws IOException {
    int dimension = sampler.vector().dimension();
    header = format.header(count, sampler.vector().names());
    parallel.forEachBlock(
        sampler,
        count,
        values -> Map.entry(values, encodeRows(values, dimension)),
        drawn -> send(drawn, first));
    writeHeader();
  }

  /** Writes the values of a distribution under a design. */
  void write(PointSet values, Distribution distribution, @Nullable SamplePlot plot)
      throws IOException {
    boolean integers = format.hasIntegers() && distribution.kind() == Distribution.Kind.INTEGER;
    header = format.header(count, integers);
    forEachBlock(
        values, block -> integers ? encode(whole(block), plot) : encode(block, plot), this::send);
  }

  /** Writes vectors under a design, and shows their first block to {@code first}. */
  void write(PointSet vectors, List<String> names, Consumer<double[]> first) throws IOException {
    header = format.header(count, names);
    forEachBlock(
        vectors,
        values -> Map.entry(values, encodeRows(values, names.size())),
        drawn -> send(drawn, first));
  }

  private <R> void forEachBlock(
      PointSet points, Function<double[], R> function, Consumer<R> visitor) throws IOException {
    int rows = Parallel.vectorsPerBlock(points.dimension());
    parallel.forEachInOrder(
        -Math.floorDiv(-count, rows),
        block ->
            function.apply(points.range(block * rows, (int) Math.min(rows, count - block * rows))),
        visitor);
    writeHeader();
  }

  private static long[] whole(double[] values) {
    long[] whole = new long[values.length];
    for (int i = 0; i < values.length; i++) {
      if (!(values[i] >= -0x1p63 && values[i] < 0x1p63)) {
        throw new IllegalArgumentException(values[i] + " does not fit a long (use --format f64)");
      }
      whole[i] = (long) values[i];
    }
    return whole;
  }

  private void send(Map.Entry<double[], Block> drawn, Consumer<double[]> first) {
    if (!begun) {
      first.accept(drawn.getKey());
    }
    send(drawn.getValue());
  }

  private void send(Block block) {
    try {
      writeHeader();
      out.write(block.bytes, 0, block.length);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    progress.advance(block.rows);
    spare.add(block);
  }

  /** The header waits for the first block, so that a run that fails at once writes nothing. */
  private void writeHeader() throws IOException {
    if (!begun) {
      out.write(header);
      begun = true;
    }
  }

  private Block encode(double[] values, @Nullable SamplePlot plot) {
    if (plot != null) {
      plot.add(values);
    }
    return encodeRows(values, 1);
  }

  private Block encodeRows(double[] values, int columns) {
    Block block = blockFor(values.length / columns, columns);
    block.length = format.encode(values, columns, block.bytes);
    return block;
  }

  private Block encode(long[] values, @Nullable SamplePlot plot) {
    if (plot != null) {
      plot.add(Arrays.stream(values).asDoubleStream().toArray());
    }
    Block block = blockFor(values.length, 1);
    block.length = format.encode(values, block.bytes);
    return block;
  }

  private Block blockFor(int rows, int columns) {
    Block block = spare.poll();
    if (block == null) {
      int most = (int) Math.min(count, Parallel.vectorsPerBlock(columns));
      block = new Block(Math.multiplyExact(format.maxWidth(), most * columns));
    }
    block.rows = rows;
    return block;
  }
}

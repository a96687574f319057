package org.sortes.cli.sample;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sortes.api.Distribution;
import org.sortes.api.Parallel;
import org.sortes.api.Sampler;
import org.sortes.cli.io.Progress;
import org.sortes.report.SamplePlot;

/**
 * Writes one parallel run. Each thread encodes the blocks it draws, into buffers that are reused.
 */
final class RunWriter {
  private static final class Block {
    final byte[] bytes;
    int length;
    int values;

    Block(int capacity) {
      bytes = new byte[capacity];
    }
  }

  private final Sampler sampler;
  private final long count;
  private final Format format;
  private final @Nullable SamplePlot plot;
  private final Queue<Block> spare = new ConcurrentLinkedQueue<>();
  private byte[] pendingHeader;

  RunWriter(Sampler sampler, long count, Format format, @Nullable SamplePlot plot) {
    this.sampler = sampler;
    this.count = count;
    this.format = format;
    this.plot = plot;
    pendingHeader = format.header(count, writesIntegers());
  }

  private boolean writesIntegers() {
    return format.hasIntegers() && sampler.distribution().kind() == Distribution.Kind.INTEGER;
  }

  void write(Parallel parallel, OutputStream out, Progress progress) throws IOException {
    Consumer<Block> visitor =
        block -> {
          try {
            writeHeader(out);
            out.write(block.bytes, 0, block.length);
          } catch (IOException failure) {
            throw new UncheckedIOException(failure);
          }
          progress.advance(block.values);
          spare.add(block);
        };
    if (writesIntegers()) {
      try {
        parallel.forEachLongBlock(sampler, count, this::encode, visitor);
      } catch (ArithmeticException tooLarge) {
        throw new IllegalArgumentException(tooLarge.getMessage() + " (use --format f64)", tooLarge);
      }
    } else {
      parallel.forEachBlock(sampler, count, this::encode, visitor);
    }
    writeHeader(out);
  }

  /** The header waits for the first block, so that a run that fails at once writes nothing. */
  private void writeHeader(OutputStream out) throws IOException {
    out.write(pendingHeader);
    pendingHeader = new byte[0];
  }

  private Block encode(double[] values) {
    if (plot != null) {
      plot.add(values);
    }
    Block block = blockFor(values.length);
    block.length = format.encode(values, block.bytes);
    return block;
  }

  private Block encode(long[] values) {
    if (plot != null) {
      plot.add(Arrays.stream(values).asDoubleStream().toArray());
    }
    Block block = blockFor(values.length);
    block.length = format.encode(values, block.bytes);
    return block;
  }

  private Block blockFor(int values) {
    Block block = spare.poll();
    if (block == null) {
      block = new Block(format.maxWidth() * (int) Math.min(count, Parallel.BLOCK_SIZE));
    }
    block.values = values;
    return block;
  }
}

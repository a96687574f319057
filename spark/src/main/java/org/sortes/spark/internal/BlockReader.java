package org.sortes.spark.internal;

import java.util.Arrays;
import org.apache.spark.sql.connector.read.PartitionReader;
import org.apache.spark.sql.execution.vectorized.OnHeapColumnVector;
import org.apache.spark.sql.vectorized.ColumnarBatch;
import org.sortes.api.Parallel;
import org.sortes.api.Sampler;

/** One task's rows, a block at a time, from samplers that are set up once for the task. */
final class BlockReader implements PartitionReader<ColumnarBatch> {
  private final Parallel thisThread = Parallel.withThreads(1);
  private final Sampler[] samplers;
  private final OnHeapColumnVector[] vectors;
  private final ColumnarBatch batch;
  private final boolean inSequence;
  private final long end;
  private long next;
  private double[] doubles = {};
  private long[] longs = {};

  BlockReader(Plan plan, long from, long to) {
    samplers = new Sampler[plan.columns().size()];
    Arrays.setAll(samplers, plan::sampler);
    vectors =
        OnHeapColumnVector.allocateColumns(
            (int) Math.min(Parallel.BLOCK_SIZE, to - from), plan.schema());
    batch = new ColumnarBatch(vectors);
    inSequence = plan.source().blockSources().isEmpty();
    next = from;
    end = to;
  }

  @Override
  public boolean next() {
    int count = (int) Math.min(Parallel.BLOCK_SIZE - next % Parallel.BLOCK_SIZE, end - next);
    if (count == 0) {
      return false;
    }
    if (count != longs.length) {
      longs = new long[count];
      doubles = new double[count];
    }
    for (int i = 0; i < count; i++) {
      vectors[0].putLong(i, next + i);
    }
    for (int column = 0; column < samplers.length; column++) {
      fill(samplers[column], vectors[column + 1]);
    }
    batch.setNumRows(count);
    next += count;
    return true;
  }

  private void fill(Sampler sampler, OnHeapColumnVector vector) {
    // An engine without blocks has the whole table in one partition, and simply goes on.
    if (Plan.isWhole(sampler.distribution())) {
      if (inSequence) {
        sampler.fill(longs);
      } else {
        thisThread.fillRange(sampler, next, longs);
      }
      vector.putLongs(0, longs.length, longs, 0);
    } else {
      if (inSequence) {
        sampler.fill(doubles);
      } else {
        thisThread.fillRange(sampler, next, doubles);
      }
      vector.putDoubles(0, doubles.length, doubles, 0);
    }
  }

  @Override
  public ColumnarBatch get() {
    return batch;
  }

  @Override
  public void close() {
    batch.close();
  }
}

package org.sortes.spark.internal;

import java.util.Arrays;
import org.apache.spark.sql.connector.read.PartitionReader;
import org.apache.spark.sql.execution.vectorized.OnHeapColumnVector;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.vectorized.ColumnarBatch;
import org.sortes.api.Parallel;

/** One task's rows, a block at a time, from samplers that are set up once for the task. */
final class BlockReader implements PartitionReader<ColumnarBatch> {
  /** A wide table gets batches of fewer rows than a block, so that one holds at most 32 MB. */
  private static final int MOST_VALUES = 1 << 22;

  private final Filler[] fillers;
  private final OnHeapColumnVector[] vectors;
  private final ColumnarBatch batch;
  private final int batchRows;
  private final long end;
  private long next;

  BlockReader(Plan plan, StructType schema, long from, long to) {
    fillers = new Filler[plan.columns().size()];
    Arrays.setAll(fillers, plan::filler);
    int affordable = Math.max(1, Integer.highestOneBit(MOST_VALUES / schema.length()));
    batchRows = Math.min(Parallel.BLOCK_SIZE, affordable);
    vectors = OnHeapColumnVector.allocateColumns((int) Math.min(batchRows, to - from), schema);
    batch = new ColumnarBatch(vectors);
    next = from;
    end = to;
  }

  @Override
  public boolean next() {
    int count = (int) Math.min(batchRows - next % batchRows, end - next);
    if (count == 0) {
      return false;
    }
    for (int i = 0; i < count; i++) {
      vectors[0].putLong(i, next + i);
    }
    int column = 1;
    for (Filler filler : fillers) {
      column = filler.fill(next, count, vectors, column);
    }
    batch.setNumRows(count);
    next += count;
    return true;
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

package org.sortes.spark.internal;

import org.apache.spark.sql.execution.vectorized.OnHeapColumnVector;

/**
 * Writes the columns of one sampler, for one task. An engine without block sources has the whole
 * table in one partition, so its sampler simply goes on.
 */
interface Filler {
  /** Writes {@code count} rows of the run into the vectors from {@code at} on; gives the next. */
  int fill(long firstRow, int count, OnHeapColumnVector[] vectors, int at);
}

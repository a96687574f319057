package org.sortes.spark.internal;

import org.apache.spark.sql.execution.vectorized.OnHeapColumnVector;
import org.apache.spark.sql.types.DataTypes;
import org.sortes.api.Parallel;
import org.sortes.api.VectorSampler;

/** The columns of a random vector. */
final class VectorFiller implements Filler {
  private final Parallel thisThread = Parallel.withThreads(1);
  private final VectorSampler sampler;
  private final boolean inSequence;
  private final int dimension;
  private double[] values = {};

  VectorFiller(VectorSampler sampler) {
    this.sampler = sampler;
    inSequence = sampler.source().blockSources().isEmpty();
    dimension = sampler.vector().dimension();
  }

  @Override
  public int fill(long firstRow, int count, OnHeapColumnVector[] vectors, int at) {
    values = values.length == count * dimension ? values : new double[count * dimension];
    if (inSequence) {
      sampler.fill(values);
    } else {
      thisThread.fillRange(sampler, firstRow, values);
    }
    for (int j = 0; j < dimension; j++) {
      OnHeapColumnVector column = vectors[at + j];
      boolean whole = column.dataType().equals(DataTypes.LongType);
      for (int row = 0; row < count; row++) {
        double value = values[row * dimension + j];
        if (whole) {
          column.putLong(row, toLong(value, j));
        } else {
          column.putDouble(row, value);
        }
      }
    }
    return at + dimension;
  }

  private long toLong(double value, int variable) {
    if (!(value >= -0x1p63 && value < 0x1p63)) {
      throw new ArithmeticException(
          sampler.vector().names().get(variable)
              + " is "
              + value
              + ", which does not fit a bigint");
    }
    return (long) value;
  }
}

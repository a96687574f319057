package org.sortes.variates.rejection.discrete;

import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.sampling.WholeSampler;
import org.sortes.kernels.ValueTable;

/** Looks each word up among the values of a {@link NarrowTable}. */
final class TableSampler extends WholeSampler {
  private final ValueTable table;

  TableSampler(Distribution distribution, UniformSource source, ValueTable table) {
    super(distribution, source, TableRejection.ID, 1);
    this.table = table;
  }

  @Override
  public double sample() {
    return table.value(source.nextLong());
  }

  @Override
  public long sampleLong() {
    return table.wholeValue(source.nextLong());
  }

  @Override
  protected void transform(long[] words, double[] values, int from, int count) {
    table.fill(words, values, from, count);
  }

  @Override
  protected void toInts(long[] words, int[] values, int from, int count) {
    if (!table.fill(words, values, from, count)) {
      super.toInts(words, values, from, count);
    }
  }

  @Override
  protected void toWholes(long[] words, int count) {
    table.toWholeValues(words, count);
  }

  @Override
  public Sampler withSource(UniformSource other) {
    return new TableSampler(distribution(), other, table);
  }
}

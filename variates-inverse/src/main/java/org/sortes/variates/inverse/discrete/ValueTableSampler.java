package org.sortes.variates.inverse.discrete;

import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.sampling.WholeSampler;
import org.sortes.kernels.ValueTable;

/** Looks each word up in a table of values. */
public final class ValueTableSampler extends WholeSampler {
  private final ValueTable table;
  private final boolean whole;

  /** A sampler that reports the given method. */
  public ValueTableSampler(
      Distribution distribution, UniformSource source, String method, ValueTable table) {
    super(distribution, source, method, 1);
    this.table = table;
    whole = distribution.kind() == Distribution.Kind.INTEGER;
  }

  @Override
  public double sample() {
    return table.value(source.nextLong());
  }

  @Override
  public long sampleLong() {
    requireLongs();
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
    requireLongs();
    table.toWholeValues(words, count);
  }

  private void requireLongs() {
    if (!whole) {
      throw new UnsupportedOperationException(
          "the values of " + distribution() + " are not all whole numbers; draw them as doubles");
    }
    if (!table.fitsLong()) {
      throw beyondLong(distribution());
    }
  }

  @Override
  public Sampler withSource(UniformSource other) {
    return new ValueTableSampler(distribution(), other, method(), table);
  }
}

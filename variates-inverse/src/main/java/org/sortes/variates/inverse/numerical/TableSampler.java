package org.sortes.variates.inverse.numerical;

import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.sampling.BaseSampler;

/** Reads one value from an {@link InverseTable} for each uniform. */
final class TableSampler extends BaseSampler {
  /** The uniforms are still in the L1 cache when they are transformed. */
  private static final int CHUNK = 512;

  private final InverseTable table;
  private final double uError;

  TableSampler(
      Distribution distribution,
      UniformSource source,
      String method,
      InverseTable table,
      double uError) {
    super(distribution, source, method);
    this.table = table;
    this.uError = uError;
  }

  @Override
  public double sample() {
    return table.quantile(source.nextUniform());
  }

  @Override
  public void fill(double[] values, int from, int to) {
    Objects.checkFromToIndex(from, to, values.length);
    for (int at = from; at < to; ) {
      int end = at + Math.min(CHUNK, to - at);
      source.fillUniforms(values, at, end);
      table.transform(values, at, end);
      at = end;
    }
  }

  @Override
  public Sampler withSource(UniformSource source) {
    return new TableSampler(distribution(), source, method(), table, uError);
  }

  @Override
  public Map<String, Double> diagnostics() {
    Map<String, Double> figures = new TreeMap<>();
    figures.put("uError", uError);
    figures.put("ulpError", table.ulpError);
    figures.put("pieces", (double) table.pieces());
    return Collections.unmodifiableMap(figures);
  }
}

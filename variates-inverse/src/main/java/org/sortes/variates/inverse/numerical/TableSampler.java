package org.sortes.variates.inverse.numerical;

import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.sampling.BaseSampler;

/** Reads one value from a {@link CellTable} for each uniform. */
final class TableSampler extends BaseSampler {
  /** Long enough to repay the start of a vectorised loop; the buffers take 32 kB. */
  private static final int CHUNK = 2048;

  /** Fewer values than this do not repay the passes. */
  private static final int SHORT = 32;

  private final CellTable table;
  private final double uError;
  private double[] uniforms = {};
  private double[] positions = {};

  TableSampler(
      Distribution distribution,
      UniformSource source,
      String method,
      CellTable table,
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
    if (to - from < SHORT) {
      for (int i = from; i < to; i++) {
        values[i] = sample();
      }
      return;
    }
    if (uniforms.length == 0) {
      uniforms = new double[CHUNK];
      positions = new double[CHUNK];
    }
    for (int at = from; at < to; ) {
      int count = Math.min(CHUNK, to - at);
      source.fillUniforms(uniforms, 0, count);
      table.quantiles(uniforms, count, values, at, positions);
      at += count;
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
    figures.put("ulpError", table.pieces.ulpError);
    figures.put("pieces", (double) table.pieces.size());
    return Collections.unmodifiableMap(figures);
  }
}

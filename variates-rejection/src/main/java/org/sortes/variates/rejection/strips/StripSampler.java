package org.sortes.variates.rejection.strips;

import java.util.Map;
import java.util.TreeMap;
import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.sampling.WordSampler;
import org.sortes.kernels.StripTable;

/** Looks each word up in a table of strips. */
final class StripSampler extends WordSampler {
  private final StripTable table;
  private final Map<String, Double> figures;

  StripSampler(Distribution distribution, UniformSource source, Layout layout) {
    this(
        distribution,
        source,
        new StripTable(layout.slots, layout.spans(), new Remainder(distribution, layout)),
        Map.of("slots", (double) layout.slots, "stripShare", 1 - layout.missed()));
  }

  private StripSampler(
      Distribution distribution,
      UniformSource source,
      StripTable table,
      Map<String, Double> figures) {
    super(distribution, source, Strips.ID, 1);
    this.table = table;
    this.figures = figures;
  }

  @Override
  public double sample() {
    return table.value(source.nextLong());
  }

  @Override
  protected void transform(long[] words, double[] values, int from, int count) {
    table.fill(words, values, from, count);
  }

  @Override
  public Sampler withSource(UniformSource other) {
    return new StripSampler(distribution(), other, table, figures);
  }

  @Override
  public Map<String, Double> diagnostics() {
    return new TreeMap<>(figures);
  }
}

package org.sortes.gof.core;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sortes.api.Distribution;
import org.sortes.api.internal.Text;
import org.sortes.distributions.estimation.Observations;

/**
 * Values beside their model. Each view of them is computed when the first test asks and then shared
 * by the rest, which must not change it. It belongs to one thread.
 */
public final class Sample {
  private final Model model;
  private final long count;
  private @Nullable RoundingGrid grid;
  private double @Nullable [] values;
  private double @Nullable [] sortedValues;

  /** The values of F(x), if they were drawn in place of x. */
  private double @Nullable [] drawn;

  private double @Nullable [] sortedUniforms;
  private @Nullable Frequencies frequencies;

  /** The observations, if some are intervals, and what stands in for their values. */
  private @Nullable Observations censored;

  private @Nullable ExpectedRanks ranks;

  private Sample(Model model, long count) {
    this.model = model;
    this.count = count;
  }

  /** A sample of these finite values. Angles are wrapped. */
  static Sample of(double[] values, Model model) {
    Sample sample = new Sample(model, values.length);
    sample.values = model.wrap(values);
    return sample;
  }

  /** A sample in which the model fills in what the censoring hid. */
  static Sample censored(Observations data, Model model) {
    Sample sample = new Sample(model, data.size());
    sample.censored = data;
    sample.ranks = ExpectedRanks.of(data, model);
    sample.sortedUniforms = sample.ranks.uniforms;
    return sample;
  }

  /** A sample from a discrete distribution that has {@link #frequencies()} and no other view. */
  static Sample tabulated(Observations table, Model model) {
    Sample sample = new Sample(model, table.size());
    sample.frequencies = Frequencies.of(table);
    return sample;
  }

  /** A sample of values that were rounded to a grid. */
  static Sample rounded(double[] values, Model model, RoundingGrid grid) {
    Sample sample = of(values, model);
    sample.grid = grid;
    return sample;
  }

  /** A sample from a continuous distribution, given by its values of F(x). */
  static Sample ofUniforms(double[] uniforms, Model model) {
    Sample sample = new Sample(model, uniforms.length);
    sample.drawn = uniforms;
    return sample;
  }

  /** A sample of this size whose tests have formulas: as this, or its F(x), with nothing fitted. */
  Sample asIfGiven() {
    return distribution().isDiscrete()
        ? of(sortedValues(), Model.given(distribution()))
        : ofUniforms(sortedUniforms(), Model.given(distribution()).asContinuous());
  }

  /** Refuses data that are empty or not finite. */
  public static double[] checked(String name, double[] data) {
    if (data.length == 0) {
      throw new IllegalArgumentException(name + " must have at least one value, but is empty");
    }
    for (int i = 0; i < data.length; i++) {
      if (!Double.isFinite(data[i])) {
        throw new IllegalArgumentException(
            name + "[" + i + "] must be finite, but is " + Text.of(data[i]));
      }
    }
    return data;
  }

  /** The number of values. */
  public long count() {
    return count;
  }

  /** The number of values, or the greatest int for a table that stands for more. */
  public int size() {
    return (int) Math.min(count, Integer.MAX_VALUE);
  }

  boolean isRounded() {
    return grid != null || (censored != null && censored.step().isPresent());
  }

  /** Tells whether values were rounded or censored. */
  public boolean isCoarse() {
    return grid != null || censored != null;
  }

  /** The sorted values, less those that were censored and those on an atom of the model. */
  double[] exactValues() {
    Observations rows = censored;
    double[] seen =
        rows == null
            ? sortedValues()
            : IntStream.range(0, rows.rows())
                .filter(row -> rows.kind(row) == Observations.Kind.EXACT)
                .flatMap(row -> IntStream.generate(() -> row).limit(rows.count(row)))
                .mapToDouble(rows::value)
                .sorted()
                .toArray();
    return model.isContinuous()
        ? seen
        : Arrays.stream(seen).filter(x -> distribution().mass(x) == 0).toArray();
  }

  /** The values as they were recorded, with their rounding and censoring. */
  public Observations recorded() {
    return censored != null
        ? censored
        : Observations.of(values()).rounded(grid == null ? 0 : grid.step());
  }

  public Frequencies frequencies() {
    if (frequencies == null) {
      frequencies = Frequencies.ofSorted(sortedValues());
    }
    return frequencies;
  }

  public Model model() {
    return model;
  }

  public Distribution distribution() {
    return model.distribution();
  }

  /** The values in their own order. */
  public double[] values() {
    if (values == null) {
      values = ranks == null ? quantiles(uniforms()) : ranks.imputed(distribution());
    }
    return values;
  }

  public double[] sortedValues() {
    if (sortedValues == null) {
      sortedValues = drawn == null ? BucketSort.sorted(values()) : quantiles(sortedUniforms());
    }
    return sortedValues;
  }

  /**
   * The sorted values. If they were rounded, this is a new array, in which ties are spread over
   * their interval as the model would have them.
   */
  public double[] unrounded() {
    double[] sorted = sortedValues();
    if (grid == null) {
      return sorted;
    }
    double[] imputed = sorted.clone();
    for (int i = 0; i < sorted.length; i++) {
      if ((i > 0 && sorted[i - 1] == sorted[i])
          || (i + 1 < sorted.length && sorted[i + 1] == sorted[i])) {
        double x = distribution().quantile(sortedUniforms()[i]);
        // Far in a tail F has no digits left to tell the values apart.
        imputed[i] = Math.abs(x - point(sorted[i], grid)) < grid.step() / 2 ? x : sorted[i];
      }
    }
    return imputed;
  }

  private double[] quantiles(double[] uniforms) {
    return Arrays.stream(uniforms).map(distribution()::quantile).toArray();
  }

  /** F(x) for each value, in whichever order is cheapest. */
  public double[] uniforms() {
    return drawn == null ? sortedUniforms() : drawn;
  }

  /** Sorting comes first, since a cdf is up to twice as fast when its branches can be foreseen. */
  public double[] sortedUniforms() {
    if (sortedUniforms == null) {
      sortedUniforms = drawn == null ? transform(sortedValues()) : BucketSort.sorted(drawn);
    }
    return sortedUniforms;
  }

  /** F(x) for the value with this many before it, for a test that can do without most of them. */
  public double uniform(int rank) {
    return drawn == null && grid == null && sortedUniforms == null
        ? model.cdf(sortedValues()[rank], 0)
        : sortedUniforms()[rank];
  }

  /** The point to which a value was rounded. An angle that was wrapped has left the grid. */
  private double point(double x, RoundingGrid grid) {
    return distribution().circularPeriod().isPresent() ? x : grid.round(x);
  }

  /**
   * Values that were rounded to one point share out the rise of F across their interval evenly.
   * Left on the point, they would add to every statistic a term that grows with n and drowns a real
   * misfit.
   */
  private double[] spread(double[] sorted, RoundingGrid grid) {
    double[] uniforms = new double[sorted.length];
    double edge = Double.NaN;
    double top = 0;
    for (int from = 0, to; from < sorted.length; from = to) {
      double point = point(sorted[from], grid);
      to = from + 1;
      while (to < sorted.length && point(sorted[to], grid) == point) {
        to++;
      }
      double half = to - from == 1 ? 0 : grid.step() / 2;
      double start = half == 0 ? sorted[from] : point - half;
      double foot = start == edge ? top : model.cdf(start, top);
      edge = start + 2 * half;
      top = half == 0 ? foot : model.cdf(edge, foot);
      for (int i = from; i < to; i++) {
        uniforms[i] = foot + (top - foot) * (i - from + 0.5) / (to - from);
      }
    }
    return uniforms;
  }

  private double[] transform(double[] sorted) {
    if (grid != null) {
      return spread(sorted, grid);
    }
    double[] uniforms = new double[sorted.length];
    double u = 0;
    for (int i = 0; i < sorted.length; i++) {
      if (i == 0 || sorted[i] != sorted[i - 1]) {
        u = model.cdf(sorted[i], u);
      }
      uniforms[i] = u;
    }
    if (!model.isContinuous()) {
      shareJumps(sorted, uniforms);
    }
    return uniforms;
  }

  /** The values on an atom share out its jump, as rounded ones do their interval. */
  private void shareJumps(double[] sorted, double[] uniforms) {
    double before = 0;
    for (int from = 0, to = 0; from < sorted.length; from = to) {
      do {
        to++;
      } while (to < sorted.length && sorted[to] == sorted[from]);
      double u = uniforms[from];
      double jump = Math.min(u - before, distribution().mass(sorted[from]));
      for (int i = from; i < to; i++) {
        uniforms[i] = u - jump * (to - i - 0.5) / (to - from);
      }
      before = u;
    }
  }
}

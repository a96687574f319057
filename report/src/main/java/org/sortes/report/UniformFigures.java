package org.sortes.report;

import java.util.Arrays;
import java.util.List;
import org.sortes.api.Distribution;
import org.sortes.api.TestResult;
import org.sortes.api.UniformSource;
import org.sortes.distributions.Uniform;
import org.sortes.gof.Candidate;
import org.sortes.gof.FitTests;
import org.sortes.gof.Ranking;

/** The charts of F(x), which is uniform if the fit is right: its histogram and its components. */
final class UniformFigures {
  private static final int MAX_VALUES = 200_000;

  /** Apart from the streams of the resamples and of the tested part. */
  private static final long STREAM = Long.MAX_VALUE - 3;

  private final Candidate featured;
  private final double[] uniforms;
  private final boolean spread;
  private final int size;

  /** A count or a rounded value stands for a range of F, and takes a random place in it. */
  UniformFigures(Findings findings) {
    Ranking ranking = findings.ranking();
    featured = findings.featured();
    size = ranking.size();
    Distribution model = featured.distribution();
    double half = ranking.rounding().orElse(0) / 2;
    spread = half > 0 || ranking.isCounts();
    double[] data = findings.data().values();
    UniformSource source = UniformSource.seeded(findings.seed()).stream(STREAM);
    uniforms = new double[Math.min(size, MAX_VALUES)];
    for (int i = 0; i < uniforms.length; i++) {
      // One value at random from each stretch of the data; all of them if they are few.
      long from = (long) i * size / uniforms.length;
      long to = (i + 1L) * size / uniforms.length;
      double x = data[(int) (from + (long) (source.nextDouble() * (double) (to - from)))];
      double high = model.cdf(x + half);
      double low = half > 0 ? model.cdf(x - half) : high - model.mass(x);
      uniforms[i] = Math.max(0, Math.min(1, low + source.nextDouble() * (high - low)));
    }
  }

  Figure histogram() {
    int n = uniforms.length;
    int bins = n < 50 ? 5 : n < 500 ? 10 : 20;
    double[] edges = new double[bins + 1];
    Arrays.setAll(edges, i -> (double) i / bins);
    double[] heights = new double[bins];
    for (double u : uniforms) {
      heights[Math.min(bins - 1, (int) (u * bins))] += (double) bins / n;
    }
    double margin = 2 * Math.sqrt((bins - 1.0) / n);
    double[] across = {0, 1};
    double low = Math.max(0, 1 - margin);
    Chart chart =
        new Chart("Histogram of F(x)", "F(x) under " + featured.family(), "density")
            .histogram("", edges, heights)
            .line("perfect fit", across, new double[] {1, 1})
            .guide("two standard errors", across, new double[] {1 + margin, 1 + margin})
            .guide("", across, new double[] {low, low})
            .yRange(0, 1.1 * Math.max(1 + margin, Arrays.stream(heights).max().orElse(0)));
    return new Figure(
        chart,
        "If the fit is right, F(x) is uniform and the bars are level."
            + (spread ? " Equal values are spread at random over their share of F." : "")
            + (n < size ? " A random " + n + " of the values are shown." : ""));
  }

  Figure components() {
    List<Double> parts =
        featured.results().stream()
            .filter(result -> result.test().equals("smooth"))
            .map(TestResult::components)
            .findFirst()
            .orElseGet(() -> FitTests.smooth().test(uniforms, Uniform.of(0, 1)).components());
    int count = parts.size();
    double[] heights = parts.stream().mapToDouble(Double::doubleValue).toArray();
    double[] lefts = new double[count];
    double[] rights = new double[count];
    Arrays.setAll(lefts, j -> j + 0.7);
    Arrays.setAll(rights, j -> j + 1.3);
    double reach = 1.1 * Math.max(2.7, Arrays.stream(heights).map(Math::abs).max().orElse(0));
    double[] across = {0.5, count + 0.5};
    Chart chart =
        new Chart("Smooth components", "component", "value")
            .xNames(List.of("1 location", "2 spread", "3 skewness", "4 tails"))
            .bars("", lefts, rights, heights)
            .guide("chance stays within these", across, new double[] {2, 2})
            .guide("", across, new double[] {-2, -2})
            .yRange(-reach, reach);
    return new Figure(
        chart,
        "How the fit fails, if it does. A bar above 2 says that the data lie higher (1), are more"
            + " spread out (2), lean more to the right (3) or have heavier tails (4) than the fit;"
            + " a bar below \u22122 says the opposite.");
  }
}

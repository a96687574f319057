package org.sortes.multivariate;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sortes.api.Copula;
import org.sortes.api.CopulaFamily;
import org.sortes.api.Parameter;
import org.sortes.api.Providers;
import org.sortes.api.Spec;
import org.sortes.api.TestResult;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.Vectors;

/**
 * Tests whether ranks could come from a family of copulas.
 *
 * <p>For each pair of columns, each of 25 points cuts the ranks into four quadrants. The statistic
 * sums Pearson's chi-square over all these tables. Like Anderson and Darling's it gives weight to
 * the tails, where the families differ. Its p-value is from a parametric bootstrap that ranks and
 * refits each resample (Genest and R&eacute;millard 2008). A searched parameter is held at its
 * estimate, which errs on the side of not rejecting.
 */
final class CopulaCheck {
  static final int MOST_COLUMNS = 8;
  static final int MOST_ROWS = 5000;

  private static final double[] EDGES = {0.05, 0.25, 0.5, 0.75, 0.95};

  /** Added to each expected count, so that one row in an almost empty quadrant decides nothing. */
  private static final double CUSHION = 2;

  private static final int RESAMPLES = 199;

  /** By Besag and Clifford's (1991) rule, resampling stops once this many are as far off. */
  private static final int ENOUGH = 20;

  private final CopulaFamily family;
  private final Copula fitted;
  private final List<String> names;
  private final int rows;

  /** The number of rows below each edge. */
  private final int[] cuts;

  private CopulaCheck(CopulaFamily family, Copula fitted, int columns, int rows) {
    this.family = family;
    this.fitted = fitted;
    this.names = Vectors.names(columns);
    this.rows = rows;
    cuts = Arrays.stream(EDGES).mapToInt(edge -> (int) Math.rint(edge * rows)).distinct().toArray();
  }

  /** Tests columns without ties; of a large table, evenly spaced columns and rows. */
  static TestResult of(CopulaFamily family, Copula fitted, Ranks[] untied, UniformSource source) {
    int[] rows = spread(untied[0].size(), MOST_ROWS);
    Ranks[] part =
        Arrays.stream(spread(untied.length, MOST_COLUMNS))
            .mapToObj(j -> new Ranks(Arrays.stream(rows).mapToDouble(untied[j]::uniform).toArray()))
            .toArray(Ranks[]::new);
    return new CopulaCheck(family, fitted, part.length, rows.length).test(part, source);
  }

  /** All the indices below {@code count}, or {@code most} of them evenly spaced. */
  static int[] spread(int count, int most) {
    int kept = Math.min(count, most);
    return IntStream.range(0, kept).map(k -> (int) ((long) k * count / kept)).toArray();
  }

  private TestResult test(Ranks[] ranks, UniformSource source) {
    Copula model = refit(ranks);
    double observed = statistic(ranks, model);
    int drawn = 0;
    int asFar = 0;
    while (drawn < RESAMPLES && asFar < ENOUGH) {
      Ranks[] resample = Ranks.of(columnsOf(model.scores().sampler(source).sample(rows)));
      asFar += statistic(resample, refit(resample)) >= observed ? 1 : 0;
      drawn++;
    }
    double p = asFar == ENOUGH ? (double) asFar / drawn : (asFar + 1.0) / (drawn + 1);
    return TestResult.of("quadrants", observed, p, "bootstrap").withResamples(drawn, 0);
  }

  private double[][] columnsOf(double[] flat) {
    double[][] columns = new double[names.size()][rows];
    for (int i = 0; i < flat.length; i++) {
      columns[i % columns.length][i / columns.length] = flat[i];
    }
    return columns;
  }

  /** A family with no member for these ranks, such as Gumbel's for a negative tau, ends at none. */
  private Copula refit(Ranks[] ranks) {
    Optional<Spec> spec = family.fromKendall(Correlations.pairwise(ranks, Ranks::kendall));
    if (spec.isEmpty()) {
      return Copula.of(Spec.of(Providers.copulas().builtInName("independent")), names);
    }
    Optional<String> held = family.searchedParameter().map(Parameter::name);
    return family.create(
        held.map(name -> spec.get().with(name, fitted.spec().orElseThrow().number(name)))
            .orElse(spec.get()),
        names);
  }

  private double statistic(Ranks[] ranks, Copula model) {
    int[][] cells = Arrays.stream(ranks).map(this::cellsOf).toArray(int[][]::new);
    double sum = 0;
    for (int i = 0; i < ranks.length; i++) {
      for (int j = 0; j < i; j++) {
        int[][] below = countsBelow(cells[i], cells[j]);
        double[] u = new double[ranks.length];
        Arrays.fill(u, 1);
        for (int a = 0; a < cuts.length; a++) {
          for (int b = 0; b < cuts.length; b++) {
            u[i] = (double) cuts[a] / rows;
            u[j] = (double) cuts[b] / rows;
            sum += chiSquare(below[a + 1][b + 1], rows * model.cdf(u), cuts[a], cuts[b]);
          }
        }
      }
    }
    return sum;
  }

  /** For each row, the number of cuts that it is not below. */
  private int[] cellsOf(Ranks column) {
    int[] cells = new int[rows];
    for (int row = 0; row < rows; row++) {
      for (int cut : cuts) {
        cells[row] += column.countBelow(row) >= cut ? 1 : 0;
      }
    }
    return cells;
  }

  /** At [a + 1][b + 1], the number of rows below cut a in one column and cut b in the other. */
  private int[][] countsBelow(int[] first, int[] second) {
    int[][] counts = new int[cuts.length + 2][cuts.length + 2];
    for (int row = 0; row < rows; row++) {
      counts[first[row] + 1][second[row] + 1]++;
    }
    for (int a = 1; a <= cuts.length; a++) {
      for (int b = 1; b <= cuts.length; b++) {
        counts[a][b] += counts[a - 1][b] + counts[a][b - 1] - counts[a - 1][b - 1];
      }
    }
    return counts;
  }

  /** The margins are fixed, so all four quadrants miss their expected counts by the same gap. */
  private double chiSquare(int seen, double expected, int left, int lower) {
    double weight =
        1 / (CUSHION + expected)
            + 1 / (CUSHION + left - expected)
            + 1 / (CUSHION + lower - expected)
            + 1 / (CUSHION + rows - left - lower + expected);
    return (seen - expected) * (seen - expected) * weight;
  }
}

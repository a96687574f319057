package org.sortes.processes.plane;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.sortes.api.TestResult;
import org.sortes.api.internal.Require;
import org.sortes.distributions.ChiSquared;

/** Pearson's test of counts in cells, given their total. */
final class Quadrats {
  /** Cochran's rule (1954): no cell expects less than 1, and at most a fifth less than 5. */
  private static final double LEAST_EXPECTED = 1;

  private static final double AMPLE = 5;

  private record Cell(int observed, double expected) {}

  private Quadrats() {}

  static TestResult test(String name, int[] counts, double[] masses) {
    int n = Arrays.stream(counts).sum();
    double total = Require.positive("the expected number of points", Arrays.stream(masses).sum());
    List<Cell> cells =
        pooled(
            IntStream.range(0, counts.length)
                .mapToObj(i -> new Cell(counts[i], n * masses[i] / total))
                .sorted(Comparator.comparingDouble(Cell::expected))
                .toList());
    if (cells.size() < 2) {
      throw new IllegalArgumentException(
          "a quadrat test needs two cells that each expect a point; with "
              + n
              + " points, "
              + name
              + " has "
              + cells.size());
    }
    double statistic =
        cells.stream()
            .mapToDouble(c -> (c.observed - c.expected) * (c.observed - c.expected) / c.expected)
            .sum();
    int freedom = cells.size() - 1;
    TestResult result =
        TestResult.of(name, statistic, ChiSquared.of(freedom).survival(statistic), "chi-squared")
            .withDegreesOfFreedom(freedom);
    long sparse = cells.stream().filter(cell -> cell.expected < AMPLE * (1 - 1e-9)).count();
    if (5 * sparse > cells.size()) {
      result =
          result.withWarning(
              sparse
                  + " of "
                  + cells.size()
                  + " quadrats expect fewer than 5 points, so the p-value is rough; use fewer");
    }
    int stray =
        IntStream.range(0, counts.length).filter(i -> masses[i] == 0).map(i -> counts[i]).sum();
    return stray == 0
        ? result
        : result.withWarning(stray + " of the points lie in quadrats where the model expects none");
  }

  /** Joins cells, the smallest first, until each expects enough. */
  private static List<Cell> pooled(List<Cell> ascending) {
    List<Cell> cells = new ArrayList<>();
    Cell pool = new Cell(0, 0);
    for (Cell cell : ascending) {
      pool = new Cell(pool.observed + cell.observed, pool.expected + cell.expected);
      if (pool.expected >= LEAST_EXPECTED) {
        cells.add(pool);
        pool = new Cell(0, 0);
      }
    }
    if (!cells.isEmpty()) {
      Cell last = cells.remove(cells.size() - 1);
      cells.add(new Cell(last.observed + pool.observed, last.expected + pool.expected));
    }
    return cells;
  }
}

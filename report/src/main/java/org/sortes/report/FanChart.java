package org.sortes.report;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sortes.api.Distribution;
import org.sortes.api.RandomVector;
import org.sortes.api.UniformSource;
import org.sortes.processes.path.PathProcess;
import org.sortes.processes.path.TimeGrid;

/** See {@link ProcessCharts#paths}. */
final class FanChart {
  private static final double[] LEVELS = {0.05, 0.25, 0.5, 0.75, 0.95};

  /** The number of colours that a chart has. */
  private static final int MAX_LINES = 6;

  /** The fan is smooth, so it needs few times. */
  private static final int FAN_STEPS = 120;

  /** About two to a pixel. */
  private static final int LINE_STEPS = 1500;

  /** With so many, a simulated 5% quantile is within 0.05 standard deviations or so. */
  private static final int SIMULATED = 2000;

  private FanChart() {}

  static Chart of(String title, PathProcess process, TimeGrid grid, double[] paths) {
    double[] start = process.start();
    int size = start.length * grid.steps();
    if (paths.length % size != 0) {
      throw new IllegalArgumentException(
          paths.length + " values are no whole number of paths of " + size);
    }
    boolean several = start.length > 1;
    int variables = Math.min(MAX_LINES, start.length);
    String shown = variables < start.length ? " (the first " + variables + " variables)" : "";
    Chart chart = new Chart(title, "time", "value" + shown);
    TimeGrid coarse = TimeGrid.of(thinned(grid, FAN_STEPS).mapToDouble(grid::time).toArray());
    double[] times = afterStart(0, coarse.times());
    for (int j = 0; j < variables; j++) {
      double[][] fan = quantiles(process, coarse, j);
      chart.band(
          j > 0 ? "" : several ? "5% to 95%" : "5% to 95%, and 25% to 75%", times, fan[0], fan[4]);
      if (!several) {
        chart.band("", times, fan[1], fan[3]);
      }
      chart.guide(j > 0 ? "" : "median", times, fan[2]);
    }
    int[] steps = thinned(grid, LINE_STEPS).toArray();
    double[] x = afterStart(0, Arrays.stream(steps).mapToDouble(grid::time).toArray());
    int lines =
        several ? Math.min(variables, paths.length) : Math.min(MAX_LINES, paths.length / size);
    for (int line = 0; line < lines; line++) {
      int first = several ? line : line * size;
      double[] y = Arrays.stream(steps).mapToDouble(i -> paths[first + i * start.length]).toArray();
      chart.trace(several ? "x" + (line + 1) : "", x, afterStart(start[several ? line : 0], y));
    }
    return chart;
  }

  /** At most so many steps, evenly spread and ending with the last. */
  private static IntStream thinned(TimeGrid grid, int most) {
    int count = Math.min(most, grid.steps());
    return IntStream.rangeClosed(1, count).map(i -> (int) ((long) i * grid.steps() / count) - 1);
  }

  private static double[] afterStart(double start, double[] values) {
    return IntStream.rangeClosed(0, values.length)
        .mapToDouble(i -> i == 0 ? start : values[i - 1])
        .toArray();
  }

  /** A row for each level, from time 0 on. */
  private static double[][] quantiles(PathProcess process, TimeGrid grid, int variable) {
    List<Distribution> marginals =
        Arrays.stream(grid.times())
            .boxed()
            .flatMap(time -> process.marginal(variable, time).stream())
            .toList();
    double[][] simulated =
        marginals.size() == grid.steps() ? null : simulated(process, grid, variable);
    double[][] rows = new double[LEVELS.length][];
    for (int k = 0; k < rows.length; k++) {
      double p = LEVELS[k];
      double[] row = new double[grid.steps()];
      Arrays.setAll(
          row,
          i ->
              simulated == null
                  ? marginals.get(i).quantile(p)
                  : simulated[i][(int) (p * SIMULATED)]);
      rows[k] = afterStart(process.start()[variable], row);
    }
    return rows;
  }

  /** The sorted values of one variable at each time. */
  private static double[][] simulated(PathProcess process, TimeGrid grid, int variable) {
    RandomVector vector = process.on(grid);
    int variables = vector.dimension() / grid.steps();
    UniformSource source = UniformSource.seeded(0);
    double[][] values = new double[grid.steps()][SIMULATED];
    for (int run = 0; run < SIMULATED; run++) {
      double[] path = vector.sampler(source).sample();
      for (int i = 0; i < values.length; i++) {
        values[i][run] = path[i * variables + variable];
      }
    }
    Arrays.stream(values).forEach(Arrays::sort);
    return values;
  }
}

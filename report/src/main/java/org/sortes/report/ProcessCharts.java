package org.sortes.report;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sortes.processes.EventProcess;
import org.sortes.processes.path.PathProcess;
import org.sortes.processes.path.TimeGrid;
import org.sortes.processes.plane.Points;
import org.sortes.processes.plane.Region;

/**
 * The charts of events, of points and of paths.
 *
 * @since 0.2.0
 */
public final class ProcessCharts {
  /** About one to a pixel. */
  private static final int RATE_STEPS = 720;

  private static final int MAX_TICKS = 1000;
  private static final int MAX_BARS = 72;
  private static final int EVENTS_PER_BAR = 15;
  private static final int MAX_DOTS = 10_000;

  // The longer side of a region, and the room that axes and title take beside it, in pixels.
  private static final int SIDE = 600;
  private static final int AXIS_WIDTH = 85;
  private static final int AXIS_HEIGHT = 95;

  private ProcessCharts() {}

  /**
   * Draws the rate of a process from {@code from} to {@code until}, over a tick for each event if
   * they are few and bars of their rate if they are many.
   *
   * @param timeLabel the label of the time axis, such as "hours"
   */
  public static Chart events(
      String title,
      String timeLabel,
      EventProcess process,
      double[] events,
      double from,
      double until) {
    double[] times =
        Arrays.stream(events).map(time -> Math.max(from, Math.min(until, time))).sorted().toArray();
    Chart chart = new Chart(title, timeLabel, "events in a unit of time");
    if (from == until) {
      return chart;
    }
    double top = 0;
    int bars = Math.min(MAX_BARS, times.length / EVENTS_PER_BAR);
    if (bars >= 8) {
      double[] heights = new double[bars];
      for (double time : times) {
        heights[Math.min(bars - 1, (int) ((time - from) / (until - from) * bars))] +=
            bars / (until - from);
      }
      chart.histogram("observed rate", grid(from, until, bars), heights);
      top = Arrays.stream(heights).max().orElseThrow();
    }
    double[] edges = grid(from, until, RATE_STEPS);
    double[] rates = meanRates(process, times, edges);
    chart.line(
        "model's rate",
        IntStream.range(0, rates.length).mapToDouble(i -> (edges[i] + edges[i + 1]) / 2).toArray(),
        rates);
    top = Math.max(top, Arrays.stream(rates).filter(Double::isFinite).max().orElse(0));
    double tick = (top > 0 ? top : 1) / 20;
    if (times.length <= MAX_TICKS) {
      double[] x = new double[3 * times.length];
      double[] y = new double[x.length];
      Arrays.setAll(x, i -> times[i / 3]);
      Arrays.setAll(y, i -> i % 3 == 2 ? Double.NaN : -tick * (0.3 + i % 3));
      chart.guide(times.length + (times.length == 1 ? " event" : " events"), x, y);
    }
    return chart.xRange(from, until).yRange(times.length <= MAX_TICKS ? -1.3 * tick : 0, 20 * tick);
  }

  private static double[] grid(double from, double until, int steps) {
    return IntStream.rangeClosed(0, steps)
        .mapToDouble(i -> Math.min(until, from + (until - from) * i / steps))
        .toArray();
  }

  /** Differences of the cumulative rate show a peak narrower than a pixel, as samples would not. */
  private static double[] meanRates(EventProcess process, double[] times, double[] edges) {
    try {
      double[] sums = process.cumulativeRate(times, edges[0], edges);
      return IntStream.range(1, edges.length)
          .mapToDouble(i -> (sums[i] - sums[i - 1]) / (edges[i] - edges[i - 1]))
          .toArray();
    } catch (UnsupportedOperationException noRate) {
      return new double[0];
    }
  }

  /**
   * Draws the points in their region, with about the same scale on both axes unless it is very
   * narrow.
   */
  public static Chart points(String title, Region region, Points points) {
    Region.Box box = region.bounds();
    double longer = Math.max(box.width(), box.height());
    int stride = 1 + Math.max(0, points.size() - 1) / MAX_DOTS;
    int[] shown = IntStream.range(0, points.size()).filter(i -> i % stride == 0).toArray();
    Points outline = region.outline();
    return new Chart(title, stride == 1 ? "x" : "x (one point in " + stride + " is shown)", "y")
        .size(
            AXIS_WIDTH + (int) (SIDE * Math.max(0.4, box.width() / longer)),
            AXIS_HEIGHT + (int) (SIDE * Math.max(0.25, box.height() / longer)))
        .guide("", closed(outline.x()), closed(outline.y()))
        .points(
            "",
            Arrays.stream(shown).mapToDouble(points::x).toArray(),
            Arrays.stream(shown).mapToDouble(points::y).toArray());
  }

  /**
   * Draws up to six paths over a fan of quantiles. With several variables it draws the first path
   * of the first six, each over its own band. The quantiles are those of the process's marginal
   * distributions, or if it states none, of 2,000 simulated paths.
   *
   * @param paths none or more, one after another, as the sampler of {@code process.on(grid)} gives
   *     them
   */
  public static Chart paths(String title, PathProcess process, TimeGrid grid, double[] paths) {
    return FanChart.of(title, process, grid, paths);
  }

  private static double[] closed(double[] corners) {
    return IntStream.rangeClosed(0, corners.length)
        .mapToDouble(i -> corners[i % corners.length])
        .toArray();
  }
}

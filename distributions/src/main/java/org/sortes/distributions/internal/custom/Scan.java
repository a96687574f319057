package org.sortes.distributions.internal.custom;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.sortes.api.internal.Text;
import org.sortes.numerics.quadrature.Peak;

/**
 * The search for a density's mass: its values on a grid, at the hints, and at the top of every peak
 * that these reveal. Invalid values are kept for {@link CheckedDensity} to judge.
 */
final class Scan {
  /** Around this many of the highest peaks that the grid is too coarse for, it is made finer. */
  private static final int PEAKS_WITH_LADDERS = 8;

  private static final int MAX_LAST_RESORT_POINTS = 4096;

  final UserFunction function;

  /** Increasing. */
  double[] points = {};

  double[] values = {};
  double[] logs = {};

  private Scan(UserFunction function) {
    this.function = function;
  }

  static Scan coarse(UserFunction function, double[] hints) {
    Scan scan = new Scan(function);
    scan.add(scan.withHints(Grid.coarse(function.lower(), function.upper()), hints));
    scan.climb();
    return scan;
  }

  static Scan fine(UserFunction function, double[] hints) {
    Scan scan = new Scan(function);
    scan.add(scan.withHints(Grid.fine(function.lower(), function.upper()), hints));
    scan.explore();
    return scan;
  }

  /** A fine scan that goes on until it finds some mass or an invalid value, or else refuses. */
  static Scan insistent(UserFunction function, double[] hints) {
    Scan scan = fine(function, hints);
    if (scan.isEmpty()) {
      Grid found = scan.newGrid();
      Grid.lastResort(function.lower(), function.upper())
          .filter(x -> x > function.lower() && x < function.upper())
          .filter(x -> scan.logAt(x) > Double.NEGATIVE_INFINITY)
          .limit(MAX_LAST_RESORT_POINTS)
          .forEach(found::add);
      scan.add(found);
      scan.explore();
    }
    if (scan.isEmpty()) {
      scan.refuseAny(0, scan.points.length, value -> value != function.zero());
      throw new IllegalArgumentException(
          function.name()
              + " has zero mass: it is "
              + Text.of(function.zero())
              + " at every point tried between "
              + Text.of(function.lower())
              + " and "
              + Text.of(function.upper())
              + ". If it has a narrow peak, give its mode as a hint or narrow the range");
    }
    return scan;
  }

  private Grid newGrid() {
    return new Grid(function.lower(), function.upper());
  }

  /** A hint may be a little off, or the edge of a narrow block, so its surroundings count too. */
  private Grid withHints(Grid grid, double[] hints) {
    double perOctave = Math.min(8, 64.0 / Math.max(hints.length, 1));
    double[] sorted = hints.clone();
    Arrays.sort(sorted);
    for (int i = 0; i < sorted.length; i++) {
      double hint = sorted[i];
      grid.with(hint, Math.nextDown(hint), Math.nextUp(hint));
      grid.add(hint / 2 + sorted[Math.max(i - 1, 0)] / 2);
      grid.withLadder(hint, Math.abs(hint) * 0x1p-48, 48, perOctave);
    }
    return grid;
  }

  double logAt(double x) {
    return function.log(function.near(x));
  }

  /** Merges the grid's points in, evaluating only the new ones. */
  private void add(Grid grid) {
    double[] fresh = grid.toArray();
    if (fresh.length == 0) {
      return;
    }
    int capacity = points.length + fresh.length;
    double[] allPoints = new double[capacity];
    double[] allValues = new double[capacity];
    double[] allLogs = new double[capacity];
    int count = 0;
    for (int old = 0, next = 0; old < points.length || next < fresh.length; count++) {
      if (next == fresh.length || (old < points.length && points[old] <= fresh[next])) {
        next += next < fresh.length && points[old] == fresh[next] ? 1 : 0;
        allPoints[count] = points[old];
        allValues[count] = values[old];
        allLogs[count] = logs[old++];
      } else {
        allPoints[count] = fresh[next];
        allValues[count] = function.near(fresh[next++]);
        allLogs[count] = function.log(allValues[count]);
      }
    }
    points = count == capacity ? allPoints : Arrays.copyOf(allPoints, count);
    values = count == capacity ? allValues : Arrays.copyOf(allValues, count);
    logs = count == capacity ? allLogs : Arrays.copyOf(allLogs, count);
  }

  private void explore() {
    double[] narrow = climb();
    if (narrow.length > 0) {
      Grid around = newGrid();
      for (double top : narrow) {
        around.withLadder(top, Math.abs(top) * 0x1p-44, 42, 32);
      }
      add(around);
      climb();
    }
  }

  /** Adds the top of every peak, and returns the highest of those that are narrow. */
  private double[] climb() {
    Grid tops = newGrid();
    Grid narrow = newGrid();
    for (int i = 1; i < points.length - 1; i++) {
      if (logs[i] > logs[i - 1] && logs[i] >= logs[i + 1]) {
        double drop = logs[i] - Math.min(logs[i - 1], logs[i + 1]);
        if (drop > 1e-9) {
          double top = Peak.climb(this::logAt, points[i - 1], points[i], points[i + 1]);
          tops.add(top);
          if (drop > 0.01) {
            narrow.add(top);
          }
        }
      }
    }
    add(tops);
    if (narrow.toArray().length == 0) {
      return new double[0];
    }
    return Arrays.stream(narrow.toArray())
        .boxed()
        .sorted(Comparator.comparingDouble(top -> -logs[Arrays.binarySearch(points, top)]))
        .limit(PEAKS_WITH_LADDERS)
        .mapToDouble(Double::doubleValue)
        .toArray();
  }

  /** Refuses the bad value in a range of indices, if any, whose point is nearest to 1 in size. */
  void refuseAny(int from, int to, DoublePredicate isBad) {
    int plainest = -1;
    for (int i = from; i < to; i++) {
      if (isBad.test(values[i]) && (plainest < 0 || oddness(i) < oddness(plainest))) {
        plainest = i;
      }
    }
    if (plainest >= 0) {
      throw function.invalid(points[plainest], values[plainest]);
    }
  }

  private double oddness(int i) {
    return Math.max(Math.abs(points[i]), 1 / Math.abs(points[i]));
  }

  /** Whether the values never rise on the way out from an interval. */
  boolean fallsAwayBeyond(double from, double to) {
    for (int i = 1; i < points.length; i++) {
      if ((points[i] > to && logs[i] > logs[i - 1])
          || (points[i - 1] < from && logs[i - 1] > logs[i])) {
        return false;
      }
    }
    return true;
  }

  /** Whether no positive value has been seen. */
  boolean isEmpty() {
    for (double log : logs) {
      if (log > Double.NEGATIVE_INFINITY) {
        return false;
      }
    }
    return true;
  }

  /** The point with the greatest value. */
  double highestPoint() {
    return points[
        IntStream.range(0, logs.length).reduce(0, (best, i) -> logs[i] > logs[best] ? i : best)];
  }
}

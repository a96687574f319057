package org.sortes.variates.rejection.strips;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sortes.api.Distribution;

/**
 * Finds where a density turns, if it does not say. The density is read at about 10,000 points: 32
 * evenly spaced in each of 256 cells of equal probability, and in cells of halving probability out
 * to 2<sup>-44</sup> in each tail. Where the cdf shows more or less probability than those points
 * allow, more are added. Each highest or lowest point is then narrowed down. A peak or a dip that
 * shows in neither function is missed.
 */
final class ShapeSearch {
  private static final int CELLS = 256;
  private static final int POINTS_A_CELL = 32;
  private static final double FAR = 0x1p-44;

  /** A smaller relative change is noise, for which the heights of strips and caps leave room. */
  private static final double NOISE = 0x1p-22;

  /** A smooth turning point is close enough when its neighbours agree with it this well. */
  private static final double FLAT = 0x1p-40;

  /** The shorter part of a golden section. */
  private static final double GOLDEN = 0.3819660112501051;

  /** The most points that disagreements with the cdf may add. */
  private static final int MAX_HIDDEN = 1 << 14;

  private final Distribution distribution;
  private final Part whole;
  private final List<Double> hidden = new ArrayList<>();

  ShapeSearch(Distribution distribution) {
    this.distribution = distribution;
    whole = new Part(distribution, 1, 0, 1);
  }

  double[] turningPoints() {
    double[] x = withHiddenPoints(grid());
    double[] f = Arrays.stream(x).map(distribution::density).toArray();
    DoubleStream.Builder turns = DoubleStream.builder();
    int direction = 0;
    // The highest point so far of a rise, or the lowest of a fall.
    int extreme = 0;
    for (int i = 1; i < x.length; i++) {
      int change = f[i] > f[extreme] * (1 + NOISE) ? 1 : f[extreme] > f[i] * (1 + NOISE) ? -1 : 0;
      if (change != 0 && change == -direction) {
        turns.add(narrow(x[extreme - 1], x[extreme], x[extreme + 1], direction));
      }
      if (change != 0) {
        direction = change;
        extreme = i;
      } else if ((f[i] - f[extreme]) * direction > 0) {
        extreme = i;
      }
    }
    return turns.build().sorted().distinct().toArray();
  }

  private double[] grid() {
    double first = Piece.inside(distribution.lowerBound(), 1);
    double last = Piece.inside(distribution.upperBound(), -1);
    DoubleStream body =
        IntStream.range(1, CELLS).mapToDouble(i -> distribution.quantile((double) i / CELLS));
    DoubleStream tails =
        DoubleStream.iterate(0.5 / CELLS, p -> p >= FAR, p -> p / 2)
            .flatMap(
                p -> DoubleStream.of(distribution.quantile(p), distribution.inverseSurvival(p)));
    double[] edges =
        DoubleStream.concat(DoubleStream.of(first, last), DoubleStream.concat(body, tails))
            .filter(x -> Double.isFinite(x) && x >= first && x <= last)
            .sorted()
            .toArray();
    DoubleStream between =
        IntStream.range(0, (edges.length - 1) * POINTS_A_CELL)
            .mapToDouble(
                i -> {
                  double a = edges[i / POINTS_A_CELL];
                  double b = edges[i / POINTS_A_CELL + 1];
                  return Math.min(
                      b, a + (b / POINTS_A_CELL - a / POINTS_A_CELL) * (i % POINTS_A_CELL));
                });
    return DoubleStream.concat(between, Arrays.stream(edges).skip(Math.max(0, edges.length - 1)))
        .distinct()
        .toArray();
  }

  /** Follows the cdf to the peaks and dips that lie between the points of the grid. */
  private double[] withHiddenPoints(double[] grid) {
    for (int from = 0; from < grid.length - 1; from += POINTS_A_CELL) {
      double[] cell =
          Arrays.copyOfRange(grid, from, Math.min(grid.length, from + POINTS_A_CELL + 1));
      if (!agreesWithCdf(cell)) {
        for (int i = 1; i < cell.length; i++) {
          halve(cell[i - 1], cell[i]);
        }
      }
    }
    return DoubleStream.concat(Arrays.stream(grid), hidden.stream().mapToDouble(x -> x))
        .sorted()
        .toArray();
  }

  private void halve(double a, double b) {
    if (hidden.size() < MAX_HIDDEN && Piece.isResolved(a, b) && !agreesWithCdf(a, b)) {
      double middle = a / 2 + b / 2;
      hidden.add(middle);
      halve(a, middle);
      halve(middle, b);
    }
  }

  /** Tells whether a density that is monotone between each two of the points can have this cdf. */
  private boolean agreesWithCdf(double... x) {
    double least = 0;
    double most = 0;
    double before = distribution.density(x[0]);
    for (int i = 1; i < x.length; i++) {
      double here = distribution.density(x[i]);
      least += Math.min(before, here) * (x[i] - x[i - 1]);
      most += Math.max(before, here) * (x[i] - x[i - 1]);
      before = here;
    }
    return whole.holds(x[0], x[x.length - 1], least, most);
  }

  /**
   * Golden sections for the highest point if {@code sign} is 1, and the lowest if it is -1. At a
   * jump or a pole they go on to neighbouring doubles, which a search for smooth peaks would not.
   */
  private double narrow(double from, double start, double to, int sign) {
    double[] ends = {from, to};
    double[] heights = {distribution.density(from), distribution.density(to)};
    double x = start;
    double best = distribution.density(x);
    while (best > 0
        && best < Double.POSITIVE_INFINITY
        && Math.max(Math.abs(heights[0] - best), Math.abs(heights[1] - best)) > FLAT * best) {
      int side = x - ends[0] > ends[1] - x ? 0 : 1;
      double probe = x + GOLDEN * (ends[side] - x);
      if (probe == x || probe == ends[side]) {
        break;
      }
      double height = distribution.density(probe);
      if ((height - best) * sign > 0) {
        ends[1 - side] = x;
        heights[1 - side] = best;
        x = probe;
        best = height;
      } else {
        ends[side] = probe;
        heights[side] = height;
      }
    }
    return x;
  }
}

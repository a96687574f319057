package org.sortes.processes.plane;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.sortes.api.internal.Require;
import org.sortes.api.internal.Text;

/**
 * The vertices of a closed line that neither crosses nor touches itself. Edge i leaves vertex i.
 */
final class Ring {
  /** At worst, every edge is compared with every other. */
  private static final int MAX_VERTICES = 20_000;

  /** More than the relative error of a determinant of differences (Shewchuk 1997). */
  private static final double ROUNDING = 0x1p-50;

  final double[] x;
  final double[] y;

  private Ring(double[] x, double[] y) {
    this.x = x;
    this.y = y;
  }

  /** Drops a vertex that equals the next, and checks the rest. */
  static Ring of(double[] x, double[] y) {
    Points given = Points.of(x, y);
    int n = given.size();
    int[] kept =
        IntStream.range(0, n)
            .filter(i -> given.x(i) != given.x((i + 1) % n) || given.y(i) != given.y((i + 1) % n))
            .toArray();
    Require.whole("the number of distinct vertices", kept.length, 3, MAX_VERTICES);
    Ring ring =
        new Ring(
            Arrays.stream(kept).mapToDouble(i -> given.x(i) + 0.0).toArray(),
            Arrays.stream(kept).mapToDouble(given::y).toArray());
    ring.requireSimple();
    return ring;
  }

  int after(int vertex) {
    return vertex + 1 == x.length ? 0 : vertex + 1;
  }

  double left(int edge) {
    return Math.min(x[edge], x[after(edge)]);
  }

  double right(int edge) {
    return Math.max(x[edge], x[after(edge)]);
  }

  /** The height of an edge that is not vertical. */
  double heightAt(int edge, double at) {
    int end = after(edge);
    return y[edge] + (y[end] - y[edge]) * ((at - x[edge]) / (x[end] - x[edge]));
  }

  /** How far rounding a point's coordinates can take it above or below such an edge. */
  double rounding(int edge) {
    int end = after(edge);
    double slope = Math.abs((y[end] - y[edge]) / (x[end] - x[edge]));
    return 8 * Math.ulp(Math.max(Math.abs(y[edge]), Math.abs(y[end])))
        + Math.min(
            Math.abs(y[end] - y[edge]),
            2 * slope * Math.ulp(Math.max(Math.abs(x[edge]), Math.abs(x[end]))));
  }

  /** An edge that doubles back touches a later one, or leaves a triangle with no area. */
  private void requireSimple() {
    if (x.length == 3 && side(0, 2) == 0) {
      throw new IllegalArgumentException("the polygon has no area: its vertices lie on one line");
    }
    int[] edges =
        IntStream.range(0, x.length)
            .boxed()
            .sorted(Comparator.comparingDouble(this::left))
            .mapToInt(i -> i)
            .toArray();
    for (int i = 0; i < edges.length; i++) {
      int a = edges[i];
      for (int j = i + 1; j < edges.length && left(edges[j]) <= right(a); j++) {
        int b = edges[j];
        if (after(a) != b && after(b) != a && meet(a, b)) {
          throw new IllegalArgumentException(
              "the polygon crosses or touches itself: the edge "
                  + describe(a)
                  + " meets the edge "
                  + describe(b));
        }
      }
    }
  }

  /** For edges whose ranges of x overlap. */
  private boolean meet(int a, int b) {
    return Math.max(y[a], y[after(a)]) >= Math.min(y[b], y[after(b)])
        && Math.max(y[b], y[after(b)]) >= Math.min(y[a], y[after(a)])
        && side(a, b) * side(a, after(b)) <= 0
        && side(b, a) * side(b, after(a)) <= 0;
  }

  /** 1, 0 or -1 as a vertex is to the left of an edge's line, on it, or to its right. Exact. */
  private int side(int edge, int vertex) {
    int end = after(edge);
    double first = (x[end] - x[edge]) * (y[vertex] - y[edge]);
    double second = (y[end] - y[edge]) * (x[vertex] - x[edge]);
    if (Math.abs(first - second) > ROUNDING * (Math.abs(first) + Math.abs(second))) {
      return first > second ? 1 : -1;
    }
    return difference(x, end, edge)
        .multiply(difference(y, vertex, edge))
        .compareTo(difference(y, end, edge).multiply(difference(x, vertex, edge)));
  }

  private static BigDecimal difference(double[] values, int i, int j) {
    return new BigDecimal(values[i]).subtract(new BigDecimal(values[j]));
  }

  private String describe(int edge) {
    return "from " + point(x[edge], y[edge]) + " to " + point(x[after(edge)], y[after(edge)]);
  }

  static String point(double x, double y) {
    return "(" + Text.of(x) + ", " + Text.of(y) + ")";
  }
}

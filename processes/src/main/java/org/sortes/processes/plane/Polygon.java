package org.sortes.processes.plane;

import java.io.ObjectStreamException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sortes.api.Spec;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.SerialForm;
import org.sortes.processes.rate.Segments;

/**
 * A simple polygon, swept from left to right. Between the x coordinates of its vertices the length
 * of a slice is linear, so the area inverts exactly, and no point is rejected however thin it is.
 */
final class Polygon implements Region, Serializable {
  /** The most entries in {@link #spanning}: 40 MB. */
  private static final int MAX_CROSSINGS = 10_000_000;

  private final Ring ring;
  private final Box bounds;

  /** The distinct x coordinates in order. Slab i lies between cuts i and i + 1. */
  private final double[] cuts;

  /** The edges that span each slab, from the bottom up. */
  private final int[][] spanning;

  private final Segments lengths;
  private final double area;

  Polygon(Ring ring) {
    this.ring = ring;
    cuts = Arrays.stream(ring.x).sorted().distinct().toArray();
    int slabs = cuts.length - 1;
    DoubleSummaryStatistics heights = Arrays.stream(ring.y).summaryStatistics();
    bounds = new Box(cuts[0], cuts[slabs], heights.getMin(), heights.getMax());
    spanning = spanningEdges();
    double[] left = new double[slabs + 1];
    double[] right = new double[slabs + 1];
    for (int slab = 0; slab < slabs; slab++) {
      left[slab] = Slices.length(slice(slab, cuts[slab]));
      right[slab] = Slices.length(slice(slab, cuts[slab + 1]));
    }
    double[] edges = Arrays.copyOf(cuts, slabs + 2);
    edges[slabs + 1] = Double.POSITIVE_INFINITY;
    lengths = new Segments(edges, left, right, Double.POSITIVE_INFINITY);
    area = lengths.integral(bounds.xMin(), bounds.xMax());
  }

  private int[][] spanningEdges() {
    int[] counts = new int[cuts.length - 1];
    long total = 0;
    for (int edge = 0; edge < ring.x.length; edge++) {
      for (int slab = cutAt(ring.left(edge)); cuts[slab] < ring.right(edge); slab++) {
        counts[slab]++;
        total++;
      }
    }
    if (total > MAX_CROSSINGS) {
      throw new IllegalArgumentException(
          "the polygon is too jagged: vertical lines through its vertices cross its edges "
              + total
              + " times, but the limit is "
              + MAX_CROSSINGS);
    }
    int[][] edges = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
    for (int edge = 0; edge < ring.x.length; edge++) {
      for (int slab = cutAt(ring.left(edge)); cuts[slab] < ring.right(edge); slab++) {
        edges[slab][--counts[slab]] = edge;
      }
    }
    for (int slab = 0; slab < edges.length; slab++) {
      double middle = cuts[slab] / 2 + cuts[slab + 1] / 2;
      edges[slab] =
          Arrays.stream(edges[slab])
              .boxed()
              .sorted(Comparator.comparingDouble(edge -> ring.heightAt(edge, middle)))
              .mapToInt(edge -> edge)
              .toArray();
    }
    return edges;
  }

  /** The last cut that is not beyond x. */
  private int cutAt(double x) {
    int found = Arrays.binarySearch(cuts, x + 0.0); // The search tells -0 from 0.
    return found >= 0 ? found : -found - 2;
  }

  private double[] slice(int slab, double x) {
    double[] ends = new double[spanning[slab].length];
    for (int i = 0; i < ends.length; i++) {
      ends[i] = Math.max(i > 0 ? ends[i - 1] : bounds.yMin(), ring.heightAt(spanning[slab][i], x));
    }
    return ends;
  }

  @Override
  public double[] slice(double x) {
    return slice(Math.max(0, Math.min(cutAt(x), spanning.length - 1)), x);
  }

  @Override
  public Box bounds() {
    return bounds;
  }

  /** A point on a cut may belong to the slab on either side, and one on an edge is rounded. */
  @Override
  public boolean contains(double x, double y) {
    return x >= bounds.xMin()
        && x <= bounds.xMax()
        && (holds(Math.min(cutAt(x), spanning.length - 1), x, y)
            || holds(Math.max(0, cutAt(Math.nextDown(x))), x, y));
  }

  private boolean holds(int slab, double x, double y) {
    double[] ends = slice(slab, x);
    for (int i = 0; i < ends.length; i++) {
      ends[i] += (i % 2 == 0 ? -1 : 1) * ring.rounding(spanning[slab][i]);
    }
    return Slices.hold(ends, y);
  }

  @Override
  public double area() {
    return area;
  }

  @Override
  public Points outline() {
    return new Points(ring.x, ring.y);
  }

  @Override
  public void scatter(double intensity, UniformSource source, Visitor visitor) {
    Segments.Cursor sweep = lengths.clock(bounds.xMin(), bounds.xMax());
    for (Areas areas = new Areas(intensity, area, source); areas.next(); ) {
      double x = Math.min(bounds.xMax(), sweep.advance(areas.gap()));
      visitor.visit(x, Slices.along(slice(x), source.nextUniform()));
    }
  }

  @Override
  public Optional<Spec> spec() {
    return Regions.builtIn(Spec.of("polygon").withPairs(ring.x, ring.y));
  }

  private Object writeReplace() throws ObjectStreamException {
    return SerialForm.of(Region.class, spec(), this);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Polygon that && spec().isPresent() && spec().equals(that.spec()));
  }

  @Override
  public int hashCode() {
    return spec().hashCode();
  }

  @Override
  public String toString() {
    return spec().orElseThrow().toString();
  }
}

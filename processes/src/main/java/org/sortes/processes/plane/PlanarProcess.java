package org.sortes.processes.plane;

import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.sortes.api.TestResult;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.Require;
import org.sortes.api.internal.Text;
import org.sortes.processes.internal.CountTest;
import org.sortes.processes.internal.Limits;

/**
 * Poisson points in a region, at a constant or a varying intensity. It is immutable and
 * thread-safe. A varying intensity is drawn by thinning: the region's points at the bound are each
 * kept if a fresh U &le; intensity/bound. An intensity seen above the bound is an exception.
 */
public final class PlanarProcess {
  private static final int SEARCH_LINES = 512;

  /** A user's bound is tried on a coarse grid, so that a sparse run does not hide a bad one. */
  private static final int CHECK_LINES = 32;

  private static final double MARGIN = 1.1;
  private static final int MAX_QUADRATS = 100;

  private final Region region;
  private final double area;

  /** Null if it is the bound everywhere. */
  private final @Nullable DoubleBinaryOperator intensity;

  private final double bound;

  private PlanarProcess(Region region, @Nullable DoubleBinaryOperator intensity, double bound) {
    this.region = region;
    this.area = Require.positive("the area", region.area());
    this.intensity = intensity;
    this.bound = bound;
  }

  /**
   * A constant intensity.
   *
   * @param region where the points fall
   * @param intensity the mean number in a unit of area; zero or more
   * @return the process
   */
  public static PlanarProcess of(Region region, double intensity) {
    return new PlanarProcess(region, null, Require.nonNegative("intensity", intensity));
  }

  /**
   * A varying intensity, whose bound is found by a search from a grid of 512 by 512 points. If the
   * search misses a peak, a run that lands on it throws; one that does not has too few points
   * there.
   *
   * @param region where the points fall
   * @param intensity a thread-safe function of x and y, which is called only in the region
   * @return the process
   */
  public static PlanarProcess of(Region region, DoubleBinaryOperator intensity) {
    DoubleBinaryOperator checked = checked(intensity);
    return new PlanarProcess(
        region, checked, MARGIN * Summit.of(checked, region, SEARCH_LINES).value());
  }

  /**
   * A varying intensity with a known bound.
   *
   * @param region where the points fall
   * @param intensity a thread-safe function of x and y, which is called only in the region
   * @param bound a number that it never exceeds there
   * @return the process
   */
  public static PlanarProcess of(Region region, DoubleBinaryOperator intensity, double bound) {
    DoubleBinaryOperator checked = checked(intensity);
    PlanarProcess process = new PlanarProcess(region, checked, Require.positive("bound", bound));
    Summit summit = Summit.of(checked, region, CHECK_LINES);
    process.requireBounded(summit.x(), summit.y(), summit.value());
    return process;
  }

  private static DoubleBinaryOperator checked(DoubleBinaryOperator intensity) {
    Objects.requireNonNull(intensity, "intensity");
    return (x, y) -> {
      double value = intensity.applyAsDouble(x, y);
      if (value >= 0 && value <= Double.MAX_VALUE) {
        return value;
      }
      throw Require.outside("the intensity at " + Ring.point(x, y), value, "in [0, inf)");
    };
  }

  private void requireBounded(double x, double y, double value) {
    if (Limits.violates(value, bound)) {
      throw new IllegalArgumentException(
          "the bound "
              + Text.of(bound)
              + " is violated: the intensity at "
              + Ring.point(x, y)
              + " is "
              + Text.of(value));
    }
  }

  /** {@return where the points fall} */
  public Region region() {
    return region;
  }

  /** {@return the mean number of points; a varying intensity is integrated on a fixed grid} */
  public double expectedCount() {
    return intensity == null ? bound * area : Slices.masses(region, intensity, 1, 1)[0];
  }

  /**
   * Draws the points of one run, of which there may be at most 20,000,000.
   *
   * @param source the uniforms
   * @return the points
   */
  public Points sample(UniformSource source) {
    return sample(source, Limits.DEFAULT_COUNT);
  }

  /**
   * Draws the points of one run.
   *
   * @param source the uniforms
   * @param limit the most points to allow
   * @return the points
   * @throws IllegalArgumentException if there are more than the limit
   */
  public Points sample(UniformSource source, int limit) {
    Limits.capacity(intensity == null ? bound * area : 0, limit, "points");
    Limits.candidates(bound * area);
    DoubleStream.Builder xs = DoubleStream.builder();
    DoubleStream.Builder ys = DoubleStream.builder();
    int[] count = {0};
    region.scatter(
        bound,
        source,
        (x, y) -> {
          if (keeps(x, y, source)) {
            if (++count[0] > limit) {
              throw Limits.tooMany(limit, "points");
            }
            xs.add(x);
            ys.add(y);
          }
        });
    return new Points(xs.build().toArray(), ys.build().toArray());
  }

  private boolean keeps(double x, double y, UniformSource source) {
    if (intensity == null) {
      return true;
    }
    double value = intensity.applyAsDouble(x, y);
    requireBounded(x, y, value);
    return source.nextUniform() <= value / bound;
  }

  /**
   * Tests where observed points lie, given their number: Pearson's &chi;² on a grid of equal cells
   * over the region's bounds. Cells that expect less than one point are pooled. The p-value is the
   * upper tail, which clustering or a wrong intensity makes small; one near 1 points to regular
   * spacing.
   *
   * @param observed points in the region
   * @param columns from 1 to 100
   * @param rows from 1 to 100
   * @return the result
   */
  public TestResult quadratTest(Points observed, int columns, int rows) {
    Require.whole("columns", columns, 1, MAX_QUADRATS);
    Require.whole("rows", rows, 1, MAX_QUADRATS);
    requireInside(observed);
    Region.Box box = region.bounds();
    int[] counts = new int[columns * rows];
    for (int i = 0; i < observed.size(); i++) {
      int row = Slices.part(observed.y(i), box.yMin(), box.height(), rows);
      counts[Slices.part(observed.x(i), box.xMin(), box.width(), columns) + row * columns]++;
    }
    String name = "quadrat(columns=" + columns + ", rows=" + rows + ")";
    return Quadrats.test(name, counts, Slices.masses(region, intensity, columns, rows));
  }

  /**
   * Compares the number of observed points with the Poisson distribution, in both tails.
   *
   * @param observed points in the region
   * @return the result
   */
  public TestResult countTest(Points observed) {
    requireInside(observed);
    return CountTest.of(observed.size(), expectedCount());
  }

  private void requireInside(Points observed) {
    for (int i = 0; i < observed.size(); i++) {
      if (!region.contains(observed.x(i), observed.y(i))) {
        throw new IllegalArgumentException(
            "the point "
                + Ring.point(observed.x(i), observed.y(i))
                + " is outside "
                + Text.quoted(region.toString()));
      }
    }
  }

  @Override
  public String toString() {
    return "Poisson points of "
        + (intensity == null ? "intensity " + Text.of(bound) : "varying intensity")
        + " on "
        + region;
  }
}

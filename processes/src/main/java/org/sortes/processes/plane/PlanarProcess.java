package org.sortes.processes.plane;

import java.io.ObjectStreamException;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.sortes.api.Spec;
import org.sortes.api.TestResult;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.Require;
import org.sortes.api.internal.SerialForm;
import org.sortes.api.internal.Text;
import org.sortes.processes.internal.CountTest;
import org.sortes.processes.internal.Formulas;
import org.sortes.processes.internal.Limits;

/**
 * Poisson points in a region, at a constant or a varying intensity. It is immutable and
 * thread-safe. A varying intensity is drawn by thinning: the region's points at the bound are each
 * kept if a fresh U &le; intensity/bound. An intensity seen above the bound is an exception.
 *
 * <p>A process that has a {@linkplain #spec() spec} is serialized as that text.
 */
public final class PlanarProcess implements Serializable {
  private static final String ID = "poisson";
  private static final int SEARCH_LINES = 512;

  /** A user's bound is tried on a coarse grid, so that a sparse run does not hide a bad one. */
  private static final int CHECK_LINES = 32;

  private static final double MARGIN = 1.1;
  private static final int MAX_QUADRATS = 100;

  /** The default grid leaves five points to a quadrat, and has 2 to 10 of them a side. */
  private static final int POINTS_PER_QUADRAT = 5;

  private final Region region;
  private final double area;

  /** Null if it is the bound everywhere. */
  private final @Nullable DoubleBinaryOperator intensity;

  private final double bound;

  /** Without the region; null if the intensity is a Java function. */
  private final @Nullable Spec spec;

  private PlanarProcess(
      Region region, @Nullable DoubleBinaryOperator intensity, double bound, @Nullable Spec spec) {
    this.spec = spec;
    this.region = region;
    this.area = Require.positive("the area", region.area());
    this.intensity = intensity;
    this.bound = bound;
  }

  /**
   * Reads the text of a {@link #spec()}.
   *
   * @param text such as {@code poisson(intensity="20*x*y", region=disc(radius=2, x=2, y=2))}; the
   *     intensity is a number or a formula, which may have a {@code bound}
   * @return the process
   * @since 0.2.0
   */
  public static PlanarProcess parse(String text) {
    Spec spec = Spec.parse(text);
    if (!spec.id().equals(ID)
        || !spec.operands().isEmpty()
        || spec.pairKeys().length > 0
        || !List.of("intensity", "region", "bound").containsAll(spec.names())) {
      throw new IllegalArgumentException(
          "points in the plane are given as poisson(intensity=..., region=...) with an optional"
              + " bound, unlike "
              + Text.quoted(text));
    }
    Region region = Region.of(spec.spec("region"));
    String formula =
        spec.isText("intensity")
            ? spec.text("intensity")
            : Text.of(Require.nonNegative("intensity", spec.number("intensity")));
    return spec.has("bound") ? of(region, formula, spec.number("bound")) : of(region, formula);
  }

  /**
   * A constant intensity.
   *
   * @param region where the points fall
   * @param intensity the mean number in a unit of area; zero or more
   * @return the process
   */
  public static PlanarProcess of(Region region, double intensity) {
    Require.nonNegative("intensity", intensity);
    return new PlanarProcess(region, null, intensity, Spec.of(ID).with("intensity", intensity));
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
    return searched(region, intensity, null);
  }

  /**
   * An intensity given as a formula. Unlike a Java function it is part of the process's spec.
   *
   * @param region where the points fall
   * @param formula in x and y, whose bound is searched for; a plain number is a constant intensity
   * @return the process
   * @since 0.2.0
   */
  public static PlanarProcess of(Region region, String formula) {
    DoubleBinaryOperator intensity = Formulas.ofPoint(formula);
    return Formulas.isNumber(formula)
        ? of(region, intensity.applyAsDouble(0, 0))
        : searched(region, intensity, Spec.of(ID).with("intensity", formula));
  }

  private static PlanarProcess searched(
      Region region, DoubleBinaryOperator intensity, @Nullable Spec spec) {
    DoubleBinaryOperator checked = checked(intensity);
    double highest = Maximum.of(checked, region, SEARCH_LINES).value();
    return new PlanarProcess(region, checked, MARGIN * highest, spec);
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
    return bounded(region, intensity, bound, null);
  }

  /**
   * An intensity given as a formula, with a known bound.
   *
   * @param region where the points fall
   * @param formula in x and y
   * @param bound a number that it never exceeds in the region
   * @return the process
   * @since 0.2.0
   */
  public static PlanarProcess of(Region region, String formula, double bound) {
    Spec spec = Spec.of(ID).with("intensity", formula).with("bound", bound);
    return bounded(region, Formulas.ofPoint(formula), bound, spec);
  }

  private static PlanarProcess bounded(
      Region region, DoubleBinaryOperator intensity, double bound, @Nullable Spec spec) {
    DoubleBinaryOperator checked = checked(intensity);
    PlanarProcess process =
        new PlanarProcess(region, checked, Require.positive("bound", bound), spec);
    Maximum highest = Maximum.of(checked, region, CHECK_LINES);
    process.requireBounded(highest.x(), highest.y(), highest.value());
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
   * Prepares points with rounded coordinates for the tests. Such points lie on the edges of
   * quadrats, or just outside the region, and would make the tests reject a true model. Each is
   * moved to a random place that rounds to it, chosen as this process would choose.
   *
   * @param rounded points whose coordinates were each rounded to the nearest multiple of a step
   * @param step above zero
   * @param source the uniforms
   * @return as many points, all in the region
   * @throws IllegalArgumentException if no place in the region rounds to one of them
   * @since 0.2.0
   */
  public Points spread(Points rounded, double step, UniformSource source) {
    Region.Box box = region.bounds();
    Require.within(
        "the rounding",
        Require.positive("the rounding", step),
        0,
        Math.max(box.width(), box.height()));
    return RoundedPoints.spread(rounded, step, region, intensity, source);
  }

  /**
   * The {@linkplain #quadratTest(Points, int, int) quadrat test} on a square grid of about five
   * points to a cell, with 2 to 10 cells a side.
   *
   * @param observed points in the region
   * @return the result
   * @since 0.2.0
   */
  public TestResult quadratTest(Points observed) {
    int side =
        Math.max(2, Math.min(10, (int) Math.sqrt((double) observed.size() / POINTS_PER_QUADRAT)));
    return quadratTest(observed, side, side);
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
    ImpossiblePoints.requireInside(observed, region);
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
   * Compares the number of observed points with the Poisson distribution, in both tails. A point
   * where the intensity is zero gives a p-value of zero, and is named in a warning.
   *
   * @param observed points in the region
   * @return the result
   */
  public TestResult countTest(Points observed) {
    ImpossiblePoints.requireInside(observed, region);
    OptionalInt stray =
        intensity == null
            ? OptionalInt.empty()
            : ImpossiblePoints.whereZero(intensity, observed, region);
    if (stray.isPresent()) {
      String point = Ring.point(observed.x(stray.getAsInt()), observed.y(stray.getAsInt()));
      return CountTest.refuted(
          observed.size(), "there is a point at " + point + ", where the intensity is zero");
    }
    return CountTest.of(observed.size(), expectedCount());
  }

  /**
   * The spec that gives the same points from the same source. Where there is one, {@code
   * toString()} is its text, which {@link #parse} reads.
   *
   * @return nothing if the intensity or the region holds a Java function
   * @since 0.2.0
   */
  public Optional<Spec> spec() {
    return Optional.ofNullable(spec).flatMap(own -> region.spec().map(r -> own.with("region", r)));
  }

  private Object writeReplace() throws ObjectStreamException {
    return SerialForm.of(PlanarProcess.class, spec(), this);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof PlanarProcess that
            && spec().isPresent()
            && spec().equals(that.spec()));
  }

  @Override
  public int hashCode() {
    return spec().hashCode();
  }

  @Override
  public String toString() {
    String level = intensity == null ? "intensity " + Text.of(bound) : "varying intensity";
    return spec()
        .map(Spec::toString)
        .orElseGet(() -> "Poisson points of " + level + " on " + region);
  }
}

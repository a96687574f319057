package org.sortes.processes.plane;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.sortes.api.Spec;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.Require;
import org.sortes.processes.internal.Formulas;

/**
 * A bounded part of the plane, its boundary included. It is immutable and thread-safe. A region of
 * your own implements {@link #bounds()} and {@link #slice}; the other methods follow from them.
 */
public interface Region {
  /**
   * A rectangle with sides along the axes.
   *
   * @param xMin the left side
   * @param xMax the right side
   * @param yMin the bottom
   * @param yMax the top
   */
  record Box(double xMin, double xMax, double yMin, double yMax) {
    /** Requires a width and a height that are finite and above zero. */
    public Box {
      Require.positive("the width", Require.finite("xmax", xMax) - Require.finite("xmin", xMin));
      Require.positive("the height", Require.finite("ymax", yMax) - Require.finite("ymin", yMin));
      Require.positive("the area", (xMax - xMin) * (yMax - yMin));
    }

    /** {@return the distance from left to right} */
    public double width() {
      return xMax - xMin;
    }

    /** {@return the distance from bottom to top} */
    public double height() {
      return yMax - yMin;
    }
  }

  /** Receives points one at a time. */
  @FunctionalInterface
  interface Visitor {
    /**
     * Takes a point.
     *
     * @param x its first coordinate
     * @param y its second
     */
    void visit(double x, double y);
  }

  /**
   * Finds a region by its spec.
   *
   * @param spec such as {@code disc(radius=2)} or {@code polygon(0: 0, 4: 0, 0: 3)}
   * @return the region
   */
  static Region parse(String spec) {
    return of(Spec.parse(spec));
  }

  /**
   * Finds a region by a spec that is already parsed.
   *
   * @param spec the type and its parameters
   * @return the region
   */
  static Region of(Spec spec) {
    return RegionType.installed().resolve(spec).create(spec);
  }

  /**
   * A disc. Its points come by the radial method, nearest to the centre first: the areas of the
   * growing circles are a Poisson process, and each angle is 2&pi;U.
   *
   * @param x the centre's first coordinate
   * @param y its second
   * @param radius above zero
   * @return the region
   */
  static Region disc(double x, double y, double radius) {
    return new Disc(x, y, radius);
  }

  /**
   * A rectangle. Its points come from left to right.
   *
   * @param xMin the left side
   * @param xMax the right side
   * @param yMin the bottom
   * @param yMax the top
   * @return the region
   */
  static Region rectangle(double xMin, double xMax, double yMin, double yMax) {
    return new Rectangle(new Box(xMin, xMax, yMin, yMax));
  }

  /**
   * A polygon, convex or not. Its points come from left to right.
   *
   * @param x the first coordinates of 3 to 20,000 vertices, in either order around it; the first
   *     vertex may be repeated at the end
   * @param y their second coordinates
   * @return the region
   * @throws IllegalArgumentException if its edges cross or touch
   */
  static Region polygon(double[] x, double[] y) {
    return new Polygon(Ring.of(x, y));
  }

  /**
   * The region between the x axis and a curve. The areas from the left are a Poisson process, and
   * each height is U f(x). A peak narrower than 1/131,072 of the width may be missed.
   *
   * @param curve thread-safe, finite and not negative from {@code lower} to {@code upper}
   * @param lower the left end
   * @param upper the right end
   * @return the region
   */
  static Region under(DoubleUnaryOperator curve, double lower, double upper) {
    return new UnderCurve(curve, null, lower, upper);
  }

  /**
   * The region between the x axis and a curve that is given as a formula, and so has a spec.
   *
   * @param formula in x; finite and not negative from {@code lower} to {@code upper}
   * @param lower the left end
   * @param upper the right end
   * @return the region
   * @since 0.2.0
   */
  static Region under(String formula, double lower, double upper) {
    return new UnderCurve(Formulas.of(formula, "x"), formula, lower, upper);
  }

  /**
   * The spec that gives the same region. Where there is one, {@code toString()} is its text, and a
   * built-in region is serialized as that text.
   *
   * @return nothing for a region that holds a Java function
   * @since 0.2.0
   */
  default Optional<Spec> spec() {
    return Optional.empty();
  }

  /** {@return the least box that holds the region} */
  Box bounds();

  /**
   * Cuts the region along a vertical line.
   *
   * @param x where, between the left and right of the bounds
   * @return the bottom and the top of each piece, in ascending order
   */
  double[] slice(double x);

  /**
   * Tells whether a point is in the region or on its boundary.
   *
   * @param x its first coordinate
   * @param y its second
   * @return false for NaN
   */
  default boolean contains(double x, double y) {
    Box box = bounds();
    return x >= box.xMin() && x <= box.xMax() && Slices.hold(slice(x), y);
  }

  /** {@return the area, which by default is integrated from the slices} */
  default double area() {
    return Slices.masses(this, null, 1, 1)[0];
  }

  /**
   * {@return the corners of a closed line around the region, for drawing; by default the bounds}
   */
  default Points outline() {
    Box box = bounds();
    return Points.of(
        new double[] {box.xMin(), box.xMax(), box.xMax(), box.xMin()},
        new double[] {box.yMin(), box.yMin(), box.yMax(), box.yMax()});
  }

  /**
   * Draws Poisson points of constant intensity, in constant memory and with no limit on their
   * number. By default they are those points of the bounds that fall inside.
   *
   * @param intensity the mean number in a unit of area
   * @param source the uniforms, which the visitor may also draw from
   * @param visitor gets each point
   */
  default void scatter(double intensity, UniformSource source, Visitor visitor) {
    new Rectangle(bounds())
        .scatter(
            intensity,
            source,
            (x, y) -> {
              if (contains(x, y)) {
                visitor.visit(x, y);
              }
            });
  }
}

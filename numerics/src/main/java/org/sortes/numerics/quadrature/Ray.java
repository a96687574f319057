package org.sortes.numerics.quadrature;

/**
 * The points on the way to infinity or to zero, named by a distance t &ge; 1 that grows along it.
 *
 * @param origin where an outward ray starts
 * @param unit its signed step; for an inward ray, the point at t = 1
 * @param inward whether it leads to zero, as unit / t
 * @param whole whether only whole distances may be used
 */
record Ray(double origin, double unit, boolean inward, boolean whole) {
  private static final double FAR = 0x1p996;

  double point(double t) {
    return inward ? unit / t : origin + unit * t;
  }

  /** Below 1 for a point that is not on the ray. */
  double distance(double x) {
    return inward ? unit / x : (x - origin) / unit;
  }

  /** The farthest distance at which the points are still normal doubles, with some room. */
  double end() {
    return Math.min(FAR, inward ? FAR * Math.abs(unit) : FAR / Math.abs(unit));
  }

  double usable(double t) {
    return whole ? Math.floor(t) : t;
  }
}

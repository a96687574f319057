package org.sortes.variates.rejection.strips;

import org.sortes.api.internal.Text;

/** An interval on which the density of a {@link Part} is monotone. It is immutable. */
final class Piece {
  /** Nothing is evaluated nearer to zero or to infinity than these. */
  private static final double TINY = 0x1p-1000;

  private static final double HUGE = 0x1p1000;

  /** Boxes go on until height times distance is below this, so that no word is likely beyond. */
  private static final double NEGLIGIBLE = 0x1p-72;

  /**
   * Boxes stop this many doubles short of a pole, where the density varies from one to the next.
   */
  private static final double POLE_ULPS = 1024;

  /** Clears all but the first 16 bits of a mantissa. */
  private static final long COARSE = -1L << 36;

  /**
   * Leaves room for the noise of a density. Its digits also keep round heights, such as 1/2, away
   * from the points at which {@link #floor} steps.
   */
  private static final double MARGIN = 1 - 1.3e-6;

  final Part part;

  /** The end at which the density is least. It may be infinite. */
  final double foot;

  /** The end at which it is greatest. */
  final double top;

  /** 1 if the density rises to the right, else -1. */
  final double uphill;

  /** Whether the density still climbs within the last few doubles before the top. */
  final boolean pole;

  /** Where the boxes begin: at the foot, or so far out in a tail that the rest is negligible. */
  final double start;

  /** Where they end: at the top, or a little before a pole. */
  final double end;

  private final Interpolant interpolant;

  // The density is read a few doubles inside the ends, which may be jumps or poles.
  private final double first;
  private final double last;

  /**
   * The piece between a and b, which must be {@linkplain #isResolved resolved}.
   *
   * @param leastArea how much an interval must hold to be interpolated; infinity for none
   */
  Piece(Part part, double a, double b, double leastArea) {
    this.part = part;
    first = inside(a, 1);
    last = inside(b, -1);
    boolean rises =
        Double.isInfinite(a) || (Double.isFinite(b) && floor(height(a)) < floor(height(b)));
    foot = rises ? a : b;
    top = rises ? b : a;
    uphill = rises ? 1 : -1;
    if (Double.isInfinite(top)) {
      throw new IllegalArgumentException(
          "a density on the whole line has a mode, but "
              + part.base()
              + " states none that is not too far out for doubles");
    }
    double highest = floor(height(top));
    pole = highest > HUGE || highest > 1.001 * floor(height(inside(top, -16 * uphill)));
    start = Double.isFinite(foot) ? foot : farOut();
    end = pole ? beforePole() : top;
    interpolant =
        hasRoom()
            ? Interpolant.of(
                part, this::height, Math.min(start, end), Math.max(start, end), leastArea)
            : Interpolant.NONE;
  }

  /** Tells whether anything lies between the start and the end. */
  boolean hasRoom() {
    return (end - start) * uphill > 0 && Double.isFinite(end - start);
  }

  /** Tells whether there are enough doubles between a and b for boxes. */
  static boolean isResolved(double a, double b) {
    return inside(a, 32) < inside(b, -32);
  }

  /** The point that many margins from an end, a margin being four doubles. */
  static double inside(double end, double margins) {
    return Double.isInfinite(end) ? end : end + margins * Math.max(4 * Math.ulp(end), TINY);
  }

  /** The weighted density. */
  double height(double t) {
    double at = t < first ? first : t > last ? last : t;
    double density = part.base().density(at);
    if (!(density >= 0)) {
      throw new IllegalArgumentException(
          "the density of " + part.base() + " at " + Text.of(at) + " is " + Text.of(density));
    }
    return part.weight() * density;
  }

  /** The weighted density within a relative {@link Interpolant#DOUBT}, which may be quicker. */
  double nearHeight(double t) {
    double near = interpolant.at(t);
    return Double.isNaN(near) ? height(t) : near;
  }

  /**
   * A height rounded down to 16 bits. The table is built from these alone, so it is the same where
   * the last bits of a density differ between platforms.
   */
  static double floor(double height) {
    return Double.longBitsToDouble(Double.doubleToRawLongBits(height * MARGIN) & COARSE);
  }

  /** A little more than any height that has this {@link #floor}. */
  static double ceiling(double floor) {
    return floor * (1 + 0x1p-15);
  }

  private double farOut() {
    double distance = medianDistance();
    while (distance < HUGE && matters(distance)) {
      distance *= 2;
    }
    return top - uphill * Math.min(distance, HUGE);
  }

  private double beforePole() {
    double distance = medianDistance();
    while (distance > nearest() && matters(distance)) {
      distance /= 2;
    }
    return top - uphill * distance;
  }

  private double nearest() {
    return Math.max(POLE_ULPS * Math.ulp(top), TINY);
  }

  /** The distance from the top to the median of the piece, rounded down to a power of two. */
  private double medianDistance() {
    double median = part.within(Math.min(foot, top), Math.max(foot, top), 0.5);
    double distance = Math.min(HUGE, Math.max(nearest(), Math.abs(median - top)));
    return Math.scalb(1.0, Math.getExponent(distance));
  }

  private boolean matters(double distance) {
    double height = floor(height(top - uphill * distance));
    return height > TINY && height * distance > NEGLIGIBLE;
  }

  /** Tells whether an error of this area is within what the distribution admits to. */
  boolean tolerates(double area) {
    return area <= Math.max(0x1p-60, part.weight() * part.base().cdfError());
  }

  /** Says what is wrong with the shape near a point. */
  String notMonotone(double t) {
    return "the density of "
        + part.base()
        + " is not monotone near "
        + Text.of(t)
        + (part.base().turningPoints().isPresent()
            ? ", though it states no turning point there"
            : ", where the search found no turning point");
  }
}

package org.sortes.distributions.internal.discrete;

import org.apache.commons.numbers.core.DD;
import org.sortes.distributions.family.Masses;

/**
 * The masses of a distribution on the whole numbers from {@link #first} to {@link #last}, continued
 * smoothly between them. They are monotone on each side of a {@link #turningPoint}. It is
 * immutable.
 *
 * <p>A double cannot tell neighbours apart beyond 2<sup>53</sup>, so a position is given three
 * ways, each exact where it is small: its distances from the two ends, and its excess over the
 * mean.
 */
public abstract class MassCurve implements Masses {
  /** A position, by its distances above the first value, below the last, and above the mean. */
  record Point(double below, double above, double excess) {
    Point moved(double by) {
      return new Point(below + by, above - by, excess + by);
    }
  }

  /** Less probability than e^-48, or 2^-69, is less than one word in 2^64 can show. */
  private static final double LOG_UNREACHABLE = -48;

  private final long first;
  private final long last;
  private final boolean bounded;
  private final DD mean;

  /** A curve with two ends. */
  protected MassCurve(long first, long last, DD mean) {
    this.first = first;
    this.last = last;
    this.bounded = true;
    this.mean = mean;
  }

  /** A curve without an upper end, unless all its mass is at the first value. */
  protected MassCurve(long first, boolean degenerate, DD mean) {
    this.first = first;
    this.last = degenerate ? first : Long.MAX_VALUE;
    this.bounded = degenerate;
    this.mean = mean;
  }

  /** ln of the mass at a position, of a curve with more than one value. */
  protected abstract double logMassAt(double below, double above, double excess);

  /** P(k + 1)/P(k) at a position below the last. */
  protected abstract double ratioAt(double below, double above);

  @Override
  public final long first() {
    return first;
  }

  /** Returns the greatest long if there is no greatest value. */
  @Override
  public final long last() {
    return last;
  }

  /** Whether there is a greatest value. */
  public final boolean isBounded() {
    return bounded;
  }

  /** The mean. */
  public final double mean() {
    return mean.hi();
  }

  /** k minus the mean, which is held in two doubles. */
  public final double excess(long k) {
    return DoubleDoubles.distance(mean, k);
  }

  /** k minus the mean. */
  public final double excess(double k) {
    return (k - mean.hi()) - mean.lo();
  }

  /** The greatest long that is not above the mean plus a number. */
  public final long floorOfMeanPlus(double term) {
    return DoubleDoubles.floor(mean.add(term));
  }

  @Override
  public final boolean fitsLong() {
    // The test of the ratio spares nearly every curve the sum: its tail falls at least that fast.
    return bounded
        || (mean.hi() < 0x1p63
            && (ratioAt(0x1p50, Double.POSITIVE_INFINITY) < 1 - 0x1p-40
                || logUpperTail(0x1p63 - 1024) < LOG_UNREACHABLE));
  }

  @Override
  public final double logMass(long k) {
    // Samplers call this, so it makes no Point.
    return logMass((double) (k - first), above(k), excess(k));
  }

  /** ln P(X = k) for a whole k in the support. */
  public final double logMass(double k) {
    return logMass(at(k));
  }

  final double logMass(Point point) {
    return logMass(point.below, point.above, point.excess);
  }

  private double logMass(double below, double above, double excess) {
    return first == last ? 0 : Math.min(0, logMassAt(below, above, excess));
  }

  @Override
  public final double ratio(long k) {
    return ratioAt((double) (k - first), above(k));
  }

  /** ln P(X &le; k), summed directly, for a whole k from the first value to before the last. */
  public double logLowerTail(double k) {
    return TailSum.log(this, at(k), -1);
  }

  /** ln P(X &gt; k), summed directly, for a whole k from the first value to before the last. */
  public double logUpperTail(double k) {
    return TailSum.log(this, bounded ? at((long) k + 1) : at(k).moved(1), 1);
  }

  private Point at(long k) {
    return new Point((double) (k - first), above(k), excess(k));
  }

  private Point at(double k) {
    return bounded
        ? at((long) k)
        : new Point(k - (double) first, Double.POSITIVE_INFINITY, excess(k));
  }

  private double above(long k) {
    return bounded ? (double) (last - k) : Double.POSITIVE_INFINITY;
  }
}

package org.sortes.distributions.internal.discrete;

import org.sortes.distributions.internal.discrete.MassCurve.Point;
import org.sortes.kernels.Elementary;
import org.sortes.numerics.quadrature.GaussLegendre;

/**
 * The sum of a curve's masses from a point to one end, in bounded time however many there are.
 *
 * <p>Terms are added one by one until they no longer count. If they still do after {@value #RUN},
 * they change so slowly that Gregory's formula applies: the sum is the integral of the curve plus a
 * correction at each end. The integral is taken by Gauss's rule on panels that double in width away
 * from the start and halve towards the far end, so that none is wider than its distance from a pole
 * of the curve. All terms are relative to the first, so a tail that underflows keeps its logarithm.
 */
final class TailSum {
  private static final int RUN = 512;
  private static final double NEGLIGIBLE = 0x1p-58;

  /** The coefficients of x^j in 1/ln(1 + x) - 1/x. */
  private static final double[] GREGORY = {
    1.0 / 2, -1.0 / 12, 1.0 / 24, -19.0 / 720, 3.0 / 160, -863.0 / 60480, 275.0 / 24192
  };

  private static final GaussLegendre RULE = GaussLegendre.of(16);

  private final MassCurve curve;
  private final Point start;
  private final int direction;
  private final double length;
  private final double logFirst;
  private double sum;

  private TailSum(MassCurve curve, Point start, int direction) {
    this.curve = curve;
    this.start = start;
    this.direction = direction;
    length = direction > 0 ? start.above() : start.below();
    logFirst = curve.logMass(start);
  }

  /** ln of the sum from {@code start}, included, upwards (+1) or downwards (-1). */
  static double log(MassCurve curve, Point start, int direction) {
    return Math.min(0, new TailSum(curve, start, direction).total());
  }

  private double total() {
    // So deep in a tail, the other terms cannot change the logarithm of the first.
    if (length == 0 || logFirst < -0x1p56) {
      return logFirst;
    }
    boolean isShort = length <= 4 * RUN;
    double term = addRun(start, 1, isShort ? (int) length : RUN);
    if (term == 0) {
      return logSum();
    }
    if (!isShort) {
      sum += correction(fromStart(RUN), term, direction);
      if (!addNearHalf()) {
        return logSum();
      }
      addFarHalf();
      term = term(fromEnd(RUN));
      sum += correction(fromEnd(RUN), term, -direction) - term;
      addRun(fromEnd(RUN), term, RUN);
    }
    // The mass at the very end can exceed its neighbour by more than the range of doubles.
    double rest = logSum();
    double end = curve.logMass(fromEnd(0));
    return Math.max(rest, end) + Elementary.log1p(Elementary.exp(-Math.abs(rest - end)));
  }

  private double logSum() {
    return logFirst + Elementary.log(sum);
  }

  /** Adds {@code count} terms. Returns the next one, or 0 if all the rest are negligible. */
  private double addRun(Point from, double firstTerm, int count) {
    // A geometric series that falls by 2^-58 within a run has fewer effective terms than this.
    double cutoff = NEGLIGIBLE / Math.min(length, 4 * RUN);
    double term = firstTerm;
    double run = 0;
    for (int i = 0; i < count; i++) {
      run += term;
      term *= step(from, i, direction);
      if (term < cutoff * run) {
        term = 0;
        break;
      }
    }
    sum += run;
    return term;
  }

  /** The ratio of term i + 1 to term i, counting from a point in a direction. */
  private double step(Point from, int i, int sign) {
    return sign > 0
        ? curve.ratioAt(from.below() + i, from.above() - i)
        : 1 / curve.ratioAt(from.below() - (i + 1), from.above() + (i + 1));
  }

  /** Gregory's correction at one end of the integral, from differences that point inwards. */
  private double correction(Point end, double term, int inwards) {
    double[] differences = new double[GREGORY.length];
    differences[0] = term;
    for (int i = 1; i < differences.length; i++) {
      differences[i] = differences[i - 1] * step(end, i - 1, inwards);
    }
    double correction = 0;
    for (int order = 0; order < GREGORY.length; order++) {
      correction += GREGORY[order] * differences[0];
      for (int i = 0; i + 1 < differences.length - order; i++) {
        differences[i] = differences[i + 1] - differences[i];
      }
    }
    return correction;
  }

  /** Integrates up to the middle. Returns false if the curve died out on the way. */
  private boolean addNearHalf() {
    double middle = Math.min(length / 2, Double.MAX_VALUE / 4);
    double width = firstWidth();
    for (double from = RUN; from < middle; from += width, width *= 2) {
      if (!addPanel(from, Math.min(width, middle - from), false) && from + width < middle) {
        return false;
      }
    }
    return length < Double.POSITIVE_INFINITY;
  }

  /** A width over which the curve changes by less than a factor e, well short of either end. */
  private double firstWidth() {
    double room = Math.min(start.below(), start.above()) / 16;
    double width = RUN;
    while (width < room && Math.abs(curve.logMass(fromStart(8 * width)) - logFirst) < 1) {
      width *= 8;
    }
    return width;
  }

  private void addFarHalf() {
    for (double to = length / 2; to > RUN; to /= 2) {
      double from = Math.max(RUN, to / 2);
      if (!addPanel(from, to - from, true)) {
        return;
      }
    }
  }

  /** Adds the integral over one panel. Returns false if it was negligible. */
  private boolean addPanel(double from, double width, boolean measuredFromEnd) {
    double mean = 0;
    for (int i = 0; i < RULE.size(); i++) {
      double distance = from + width * RULE.node(i);
      mean += RULE.weight(i) * term(measuredFromEnd ? fromEnd(distance) : fromStart(distance));
    }
    sum += mean * width;
    return mean * width > NEGLIGIBLE * sum;
  }

  private double term(Point point) {
    return Elementary.exp(curve.logMass(point) - logFirst);
  }

  private Point fromStart(double distance) {
    return start.moved(direction * distance);
  }

  private Point fromEnd(double distance) {
    Point rounded = fromStart(length - distance);
    return direction > 0
        ? new Point(rounded.below(), distance, rounded.excess())
        : new Point(distance, rounded.above(), rounded.excess());
  }
}

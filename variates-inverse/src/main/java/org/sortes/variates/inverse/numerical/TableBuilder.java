package org.sortes.variates.inverse.numerical;

import java.util.ArrayDeque;
import java.util.Deque;
import org.sortes.api.Distribution;
import org.sortes.api.internal.Text;

/**
 * The set-up of numerical inversion. It halves the support until each segment has a good {@link
 * Interpolant} or no mass to speak of. Only the cdf is used, which no peak can hide from.
 */
final class TableBuilder {
  /** The pieces' share of the error allowed. The rest is for cells, rounding and the unseen. */
  static final double SHARE = 0.35;

  /** Sixteen steps of a cdf near 1: as little mass as can be told from none. */
  private static final double NO_MASS = 0x1p-49;

  /** With no more mass in a segment, one step of the uniform outweighs the rounding errors. */
  private static final double MOST_MASS = 0x1p-6;

  private static final int MAX_PIECES = 200_000;
  private static final int MAX_SEGMENTS = 10 * MAX_PIECES;

  private final Distribution distribution;
  private final double uError;
  private final PieceTable.Rows rows = new PieceTable.Rows();

  /** Where the last piece ended, in x and in u. */
  private double endX = Double.NaN;

  private double endU;
  private double worstError;
  private double worstRise;

  private TableBuilder(Distribution distribution, double uError) {
    this.distribution = distribution;
    this.uError = uError;
  }

  static PieceTable build(Distribution distribution, double uError) {
    return new TableBuilder(distribution, uError).build();
  }

  private PieceTable build() {
    double a = cutOff(-1);
    double b = cutOff(1);
    Deque<Segment> pending = new ArrayDeque<>();
    pending.push(new Segment(a, 0, b, 1));
    for (int count = 0; !pending.isEmpty(); count++) {
      Segment segment = pending.pop();
      if (count == MAX_SEGMENTS || rows.count() >= MAX_PIECES) {
        throw refusal(
            "its cdf is too rough near x = "
                + Text.of(segment.a())
                + " for "
                + MAX_PIECES
                + " pieces to reach a u-error of "
                + Text.of(uError)
                + "; allow a larger one, as in numerical-inversion(u-error=1e-6)");
      }
      if (!cover(segment)) {
        double x = segment.splitPoint();
        double u = cdfWithin(segment, x);
        pending.push(new Segment(x, u, segment.b(), segment.atB()));
        pending.push(new Segment(segment.a(), segment.atA(), x, u));
      }
    }
    bridge(1, endX);
    return rows.toTable(worstError, worstRise);
  }

  /** The bound in a direction, or if that is infinite a point with no mass beyond it. */
  private double cutOff(int direction) {
    double bound = direction < 0 ? distribution.lowerBound() : distribution.upperBound();
    if (Double.isFinite(bound)) {
      return bound;
    }
    double other = direction < 0 ? distribution.upperBound() : distribution.lowerBound();
    double origin = Double.isFinite(other) ? other : 0;
    double x = origin;
    double beyond = 1;
    double step = Math.max(1, Math.ulp(origin));
    for (; beyond > NO_MASS && Math.abs(x) < Double.MAX_VALUE; step *= 2) {
      x = Math.max(-Double.MAX_VALUE, Math.min(origin + direction * step, Double.MAX_VALUE));
      beyond = direction < 0 ? cdf(x) : 1 - cdf(x);
    }
    if (beyond > uError / 8) {
      throw refusal("a share of " + Text.of(beyond) + " of its mass lies beyond " + Text.of(x));
    }
    worstError = Math.max(worstError, beyond);
    return x;
  }

  /** Deals with a segment, unless it has to be split. */
  private boolean cover(Segment segment) {
    double mass = segment.mass();
    if (mass == 0 || (mass <= NO_MASS && segment.atB() - endU <= 4 * NO_MASS)) {
      return true;
    }
    if (mass <= NO_MASS || Math.nextUp(segment.a()) >= segment.b()) {
      // A pole at the upper bound is kept out of the values, as one at the lower bound is.
      double x = segment.b() < distribution.upperBound() ? segment.b() : segment.a();
      bridge(segment.atA(), x);
      rows.addConstant(segment.atA(), x);
      worstRise = Math.max(worstRise, mass);
      endX = x;
      endU = segment.atB();
      return true;
    }
    if (mass > MOST_MASS) {
      return false;
    }
    double rise = mass / segment.ulps();
    Interpolant fit = Interpolant.fit(this::cdf, segment, Math.max(SHARE * uError, rise / 64));
    if (fit == null) {
      return false;
    }
    bridge(segment.atA(), segment.a());
    rows.add(segment, fit);
    if (fit.error <= SHARE * uError) {
      worstError = Math.max(worstError, fit.error);
    }
    worstRise = Math.max(worstRise, rise);
    endX = segment.b();
    endU = segment.atB();
    return true;
  }

  /**
   * Gives the probability that was passed over, up to {@code u}, to the end of the last piece, or
   * to {@code start} if there is none. Spreading it out would put values where none belong.
   */
  private void bridge(double u, double start) {
    if (u > endU) {
      rows.addConstant(endU, Double.isNaN(endX) ? start : endX);
      worstError = Math.max(worstError, u - endU);
    }
  }

  private double cdf(double x) {
    double u = distribution.cdf(x);
    if (!(u >= -uError && u <= 1 + uError)) {
      throw refusal("its cdf is " + Text.of(u) + " at x = " + Text.of(x));
    }
    return u;
  }

  private double cdfWithin(Segment segment, double x) {
    double u = cdf(x);
    double held = Math.min(Math.max(u, segment.atA()), segment.atB());
    if (Math.abs(u - held) > uError / 2) {
      throw refusal(
          "its cdf decreases by "
              + Text.of(Math.abs(u - held))
              + " between x = "
              + Text.of(u < held ? segment.a() : x)
              + " and x = "
              + Text.of(u < held ? x : segment.b()));
    }
    return held;
  }

  private IllegalArgumentException refusal(String reason) {
    return new IllegalArgumentException("cannot invert " + distribution + ": " + reason);
  }
}

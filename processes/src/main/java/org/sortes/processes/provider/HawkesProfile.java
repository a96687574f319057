package org.sortes.processes.provider;

import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.sortes.kernels.Elementary;
import org.sortes.processes.internal.Excitation;

/**
 * The likelihood of a Hawkes process as a function of its decay alone. For one decay it is concave
 * in the baseline and the jump, and at their best values the cumulative rate equals the count; so
 * they come from one equation in one unknown. In the decay it can have several peaks, which a scan
 * of a fixed number of values tells apart. Each value takes a few passes over the events.
 */
final class HawkesProfile {
  /** The scan runs from a tenth of 1/(time observed) to ten times 1/(shortest gap). */
  private static final double REACH = 10;

  /** Scanned decays differ by a factor of 2 for a thousand events, and of 4 for a million. */
  private static final int SCANNED = 24;

  private static final int MAX_STEPS = 200;
  private static final int MAX_HALVINGS = 40;
  private static final double TOLERANCE = 1e-7;
  private static final BrentSolver SOLVER = new BrentSolver(0, 1e-9, 0);

  /** The best baseline and jump for a decay. */
  record Point(double baseline, double jump, double decay, double logLikelihood) {}

  private final Excitation excitation;
  private final int count;
  private final double length;

  // Each is NaN if it is to be estimated.
  private final double givenBaseline;
  private final double givenJump;

  private final double slowest;
  private final double fastest;

  /** The last root as a share of its range, which starts the next search. */
  private double share = 0.5;

  HawkesProfile(double[] events, double from, double until, double baseline, double jump) {
    excitation = new Excitation(events, from, until);
    count = events.length;
    length = until - from;
    givenBaseline = baseline;
    givenJump = jump;
    double shortest = length / count;
    for (int i = 1; i < count; i++) {
      shortest =
          events[i] > events[i - 1] ? Math.min(shortest, events[i] - events[i - 1]) : shortest;
    }
    slowest = 1 / (REACH * length);
    fastest = REACH / Math.max(shortest, Math.ulp(length));
  }

  Point at(double decay) {
    excitation.setDecay(decay);
    double mass = excitation.mass();
    double baseline = givenBaseline;
    double jump = givenJump;
    if (Double.isNaN(baseline) && Double.isNaN(jump)) {
      jump = root(count / length, 0, -mass / length, 1, 0, count / mass);
      baseline = (count - jump * mass) / length;
    } else if (Double.isNaN(jump)) {
      jump = root(baseline, 0, 0, 1, mass, count / mass);
    } else if (Double.isNaN(baseline)) {
      baseline = jump == 0 ? count / length : root(0, jump, 1, 0, length, count / length);
    }
    return new Point(baseline, jump, decay, excitation.logLikelihood(baseline, jump));
  }

  /**
   * The x in [0, limit] that maximises the sum of ln(c0 + c1 A + x (d0 + d1 A)) over the events,
   * less cost times x, by Newton's method within a bracket.
   */
  private double root(double c0, double c1, double d0, double d1, double cost, double limit) {
    double low = 0;
    double high = 1;
    boolean triedZero = c0 == 0; // Then the first event has no rate at zero.
    double x = share;
    for (int step = 0; step < MAX_STEPS && Double.isFinite(limit); step++) {
      double slope = -cost * limit;
      double curvature = 0;
      for (int i = 0; i < count; i++) {
        double felt = excitation.felt(i);
        double rise = (d0 + d1 * felt) * limit;
        double ratio = rise / (c0 + c1 * felt + x * rise);
        slope += ratio;
        curvature += ratio * ratio;
      }
      if (x == 0 && slope <= 0) {
        share = 0;
        return 0;
      }
      low = slope > 0 ? x : low;
      high = slope > 0 ? high : x;
      double next = x + slope / curvature;
      // The likelihood is self-concordant, so a small Newton decrement proves the root is near.
      if (slope * slope <= TOLERANCE * TOLERANCE * curvature || high - low <= 0x1p-50 * high) {
        share = next >= low && next <= high ? next : x;
        return share * limit;
      }
      triedZero |= x == 0;
      x = next > low && next < high ? next : low == 0 && !triedZero ? 0 : (low + high) / 2;
    }
    if (Double.isFinite(limit)) {
      throw new IllegalArgumentException("the search for a maximum did not converge");
    }
    return 0; // Every event is at the very end, and excites nothing.
  }

  /** The highest point over all decays. With no jump, the decay is the mean rate. */
  Point highest() {
    double lowest = Elementary.log(slowest);
    double spacing = (Elementary.log(fastest) - lowest) / (SCANNED - 1);
    Point best = at(slowest);
    for (int k = 1; k < SCANNED; k++) {
      Point point = at(k == SCANNED - 1 ? fastest : Elementary.exp(lowest + k * spacing));
      best = point.logLikelihood > best.logLikelihood ? point : best;
    }
    if (best.jump == 0) {
      return new Point(best.baseline, 0, count / length, best.logLikelihood);
    }
    double uphill = Math.signum(slope(best));
    boolean outwards = uphill > 0 ? best.decay == fastest : best.decay == slowest;
    return outwards || uphill == 0 ? best : refined(best, uphill, spacing);
  }

  /** Halves the way to the lower neighbour until the slope changes sign, and finds its root. */
  private Point refined(Point scanned, double uphill, double spacing) {
    Point best = scanned;
    double far = Elementary.log(best.decay) + uphill * spacing;
    double trial = far;
    for (int halving = 0; halving < MAX_HALVINGS; halving++) {
      double near = Elementary.log(best.decay);
      Point point = at(Elementary.exp(trial));
      double slope = uphill * slope(point);
      if (slope < 0) {
        double start = Math.min(near, trial);
        double end = Math.max(near, trial);
        // The ends are known in sign, which rounding in a second evaluation must not upset.
        double root = SOLVER.findRoot(t -> inside(t, start, end), start, end);
        Point peak = at(Elementary.exp(root));
        return peak.logLikelihood >= best.logLikelihood ? peak : best;
      }
      if (slope > 0 && point.logLikelihood > best.logLikelihood) {
        best = point;
      } else {
        far = trial;
      }
      trial = (Elementary.log(best.decay) + far) / 2;
    }
    return best;
  }

  private double inside(double logDecay, double start, double end) {
    double slope = slope(at(Elementary.exp(logDecay)));
    return logDecay == start ? Math.abs(slope) : logDecay == end ? -Math.abs(slope) : slope;
  }

  /** In the logarithm of the decay. At their best values the other two add nothing to it. */
  private double slope(Point point) {
    return information(point)[3][2];
  }

  /** See {@link Excitation#derivatives}. */
  double[][] information(Point point) {
    excitation.setDecay(point.decay);
    return excitation.derivatives(point.baseline, point.jump);
  }

  boolean isAtLimit(Point point) {
    return point.decay == slowest || point.decay == fastest;
  }

  /** The log-likelihood of the best Poisson process. */
  double ofConstantRate() {
    return count * (Elementary.log(count / length) - 1);
  }
}

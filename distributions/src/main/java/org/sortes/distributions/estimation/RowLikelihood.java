package org.sortes.distributions.estimation;

import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.expm1;
import static org.sortes.kernels.Elementary.log;
import static org.sortes.kernels.Elementary.log1p;

import org.sortes.api.Distribution;
import org.sortes.numerics.quadrature.Quadrature;

/**
 * The log-likelihood of single rows under one distribution. It remembers its last tail probability,
 * so that intervals which adjoin, and a limit of censoring that recurs, cost one call of the cdf.
 */
final class RowLikelihood {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** Sums are taken by blocks, so that rounding grows with n / BLOCK + BLOCK and not with n. */
  static final int BLOCK = 1024;

  /** Below this a probability may have lost digits to underflow. */
  private static final double FAR_TAIL = 1e-290;

  /** A difference below this share of its terms has lost so many digits that it is summed anew. */
  private static final double CANCELLED = 1e-5;

  /** If the log density varies by d, Simpson's rule errs by about d^4 / 2880. */
  private static final double NEARLY_FLAT = 3e-3;

  private static final int MAX_MASSES = 128;
  private static final int MAX_TURNS = 64;

  private final Distribution distribution;
  private final boolean mixed;

  /** The period, or 0 if there is none. */
  private final double period;

  /** Which tail intervals are measured in, and its last value. */
  private boolean upperTail;

  private double edge = Double.NaN;
  private double tailAtEdge;

  // The last row that was censored on one side.
  private double lastLower = Double.NaN;
  private double lastUpper = Double.NaN;
  private double lastTerm;

  RowLikelihood(Distribution distribution) {
    this.distribution = distribution;
    mixed = distribution.kind() == Distribution.Kind.MIXED;
    double turn = distribution.circularPeriod().orElse(0);
    boolean wraps =
        turn > 0 && distribution.upperBound() - distribution.lowerBound() < MAX_TURNS * turn;
    period = wraps ? turn : 0;
  }

  double sum(Observations data) {
    boolean plain = data.isExact() && data.counts == null && !mixed && period == 0;
    double[] values = data.from;
    double sum = 0;
    for (int start = 0; start < values.length && sum != -INFINITY; start += BLOCK) {
      int end = Math.min(values.length, start + BLOCK);
      double part = 0;
      if (plain) {
        for (int row = start; row < end; row++) {
          part += distribution.logDensity(values[row]);
        }
      } else {
        for (int row = start; row < end; row++) {
          part += (double) data.count(row) * of(data, row);
        }
      }
      sum += part;
    }
    // An impossible value outweighs one of infinite density.
    return Double.isNaN(sum) ? -INFINITY : sum;
  }

  /** Why the log-likelihood is not finite. */
  static String fault(Observations data, Distribution distribution) {
    RowLikelihood terms = new RowLikelihood(distribution);
    for (int row = 0; row < data.rows(); row++) {
      double term = terms.of(data, row);
      if (!Double.isFinite(term)) {
        return data.describe(row)
            + (term < 0 ? " is impossible under " : " has no finite density under ")
            + distribution;
      }
    }
    return "the log-likelihood overflows under " + distribution;
  }

  /** The term of one observation of a row. */
  double of(Observations data, int row) {
    double a = data.lower(row);
    double b = data.upper(row);
    if (a == -INFINITY || b == INFINITY) {
      if (a != lastLower || b != lastUpper) {
        lastLower = a;
        lastUpper = b;
        lastTerm = b == INFINITY ? distribution.logSurvival(a) : distribution.logCdf(b);
      }
      return lastTerm;
    }
    return period > 0 ? wrapped(a, b) : a == b ? point(a) : interval(a, b);
  }

  private double point(double x) {
    double mass = mixed ? distribution.mass(x) : 0;
    return mass > 0 ? log(mass) : distribution.logDensity(x);
  }

  /** The sum over all the turns that meet the support, of which a point leaves out the top end. */
  private double wrapped(double a, double b) {
    if (b - a >= period) {
      return 0;
    }
    double lower = distribution.lowerBound();
    double top = distribution.upperBound() - 1e-12 * period;
    double first = Math.ceil((lower - b) / period);
    double sum = -INFINITY;
    for (int turn = 0; turn <= MAX_TURNS; turn++) {
      double shift = (first + turn) * period;
      if (turn > 0 && a + shift >= top) {
        break;
      }
      sum =
          logSum(sum, a == b ? point(Math.max(lower, a + shift)) : interval(a + shift, b + shift));
    }
    return sum;
  }

  /** ln(e^a + e^b). */
  private static double logSum(double a, double b) {
    double most = Math.max(a, b);
    return Double.isInfinite(most) ? most : most + log1p(exp(Math.min(a, b) - most));
  }

  /** ln P(a &lt; X &le; b), from the tail in which the difference keeps its digits. */
  private double interval(double a, double b) {
    double atA = tail(a, b - a);
    double atB = tail(b, 0);
    if (Math.min(atA, atB) > 0.75) {
      upperTail = !upperTail;
      atA = tail(a, 0);
      atB = tail(b, 0);
    }
    double whole = upperTail ? atA : atB;
    double difference = whole - (upperTail ? atB : atA);
    if (whole < FAR_TAIL) {
      double logWhole = upperTail ? distribution.logSurvival(a) : distribution.logCdf(b);
      double logRest = upperTail ? distribution.logSurvival(b) : distribution.logCdf(a);
      double share = logWhole == -INFINITY ? 1 : -expm1(logRest - logWhole);
      double rough = logWhole + log(Math.max(0, share));
      return share > CANCELLED ? rough : summed(a, b, rough);
    }
    double rough = log(Math.max(0, difference));
    return difference > CANCELLED * whole ? rough : summed(a, b, rough);
  }

  /** Rounding can part the ends of two intervals that adjoin, by a tiny share of their width. */
  private double tail(double x, double width) {
    boolean adjoins = distribution.kind() == Distribution.Kind.CONTINUOUS;
    if (!(adjoins && Math.abs(x - edge) < 1e-13 * width)) {
      edge = x;
      tailAtEdge = upperTail ? distribution.survival(x) : distribution.cdf(x);
    }
    return tailAtEdge;
  }

  /** The probability of a narrow interval, or of a valley between modes, from the density. */
  private double summed(double a, double b, double rough) {
    if (distribution.kind() == Distribution.Kind.INTEGER && b - a <= MAX_MASSES) {
      double sum = -INFINITY;
      for (int i = 0; i < Math.floor(b) - Math.floor(a); i++) {
        sum = logSum(sum, distribution.logDensity(Math.floor(b) - i));
      }
      return sum;
    }
    double from = Math.max(a, distribution.lowerBound());
    double to = Math.min(b, distribution.upperBound());
    if (distribution.isDiscrete() || !(from < to)) {
      return rough;
    }
    double left = distribution.logDensity(from);
    double middle = distribution.logDensity(from / 2 + to / 2);
    double right = distribution.logDensity(to);
    double peak = Math.max(middle, Math.max(left, right));
    if (!Double.isFinite(peak)) {
      return rough;
    }
    boolean flat = peak - Math.min(middle, Math.min(left, right)) < NEARLY_FLAT;
    double integral =
        flat
            ? (to - from) * (exp(left - peak) + 4 * exp(middle - peak) + exp(right - peak)) / 6
            : Quadrature.integrate(x -> exp(distribution.logDensity(x) - peak), from, to);
    double sum = peak + log(integral);
    // The density misses an atom, which shows as an excess beyond the rounding of the difference.
    return mixed && exp(rough) - exp(sum) > 1e-14 ? rough : sum;
  }
}

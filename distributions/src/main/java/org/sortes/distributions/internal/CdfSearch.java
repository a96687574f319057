package org.sortes.distributions.internal;

import static org.sortes.numerics.OrderedDoubles.at;
import static org.sortes.numerics.OrderedDoubles.rank;

import org.sortes.api.Distribution;
import org.sortes.distributions.internal.discrete.QuantileTies;
import org.sortes.numerics.OrderedDoubles;

/**
 * The least x at which a cdf reaches a level, or a survival function falls to it, for functions
 * with flats and jumps. Newton's method on the logarithm, which is nearly straight in a tail, works
 * inside a bracket; what it leaves is bisected to the last bit.
 */
public final class CdfSearch {
  private static final int NEWTON_STEPS = 40;

  /** Past this level a continuous distribution is searched from its other, more accurate, end. */
  private static final double NEAR_ONE = 0.999;

  private final Distribution d;
  private final boolean upperTail;
  private final double level;

  // The ranks of the greatest point known to fall short, and of the least known to reach.
  private long no;
  private long yes;

  private CdfSearch(Distribution d, boolean upperTail, double level) {
    this.d = d;
    this.upperTail = upperTail;
    this.level = level;
    no = rank(d.lowerBound()) - 1;
    yes = rank(d.upperBound());
  }

  /** The quantile of a level in (0, 1), or the inverse survival. Guesses only save time. */
  public static double solve(Distribution d, boolean upperTail, double level, double... guesses) {
    boolean flip = level > NEAR_ONE && d.kind() == Distribution.Kind.CONTINUOUS;
    CdfSearch search = new CdfSearch(d, upperTail != flip, flip ? 1 - level : level);
    return d.isDiscrete()
        ? QuantileTies.settle(d, level, upperTail, search.stepped(guesses))
        : search.smooth(guesses);
  }

  private double stepped(double[] guesses) {
    for (double guess : guesses) {
      probeStep(guess);
      probeStep(Math.nextDown(guess));
    }
    return bisected();
  }

  private double smooth(double[] guesses) {
    double x = middle(0);
    int used = 0;
    for (int step = 0; step < NEWTON_STEPS && no + 1 < yes; step++) {
      x = used < guesses.length ? guesses[used++] : x;
      x = isInside(x) ? x : middle(step);
      double value = probe(x);
      if (value == level && d.density(Math.nextDown(x)) > 0) {
        return x;
      }
      double move = StrictMath.log(level / value) * (value / d.density(x));
      double next = upperTail ? x - move : x + move;
      x = next != x ? next : rank(x) == yes ? Math.nextDown(x) : Math.nextUp(x);
    }
    return bisected();
  }

  /** By turns the middle in value, which suits a body, and in rank, which suits a tail. */
  private double middle(int step) {
    double x = at(no + 1) / 2 + at(yes) / 2;
    return step % 2 == 0 && isInside(x) ? x : at(OrderedDoubles.middle(no, yes));
  }

  private double bisected() {
    while (no + 1 < yes) {
      probeStep(at(OrderedDoubles.middle(no, yes)));
    }
    return at(yes);
  }

  private boolean isInside(double x) {
    return Double.isFinite(x) && rank(x) > no && rank(x) < yes;
  }

  /** Between two whole numbers an integer distribution is flat, so one probe settles them all. */
  private void probeStep(double x) {
    if (Double.isNaN(x) || rank(x) <= no || rank(x) >= yes) {
      return;
    }
    probe(x);
    if (d.kind() == Distribution.Kind.INTEGER && Math.abs(x) < 0x1p52) {
      if (rank(x) == yes) {
        yes = Math.max(no + 1, rank(Math.floor(x)));
      } else {
        no = Math.min(yes, rank(Math.floor(x) + 1)) - 1;
      }
    }
  }

  private double probe(double x) {
    double value = upperTail ? d.survival(x) : d.cdf(x);
    if (upperTail ? value <= level : value >= level) {
      yes = rank(x);
    } else {
      no = rank(x);
    }
    return value;
  }
}

package org.sortes.variates.rejection;

import java.util.Comparator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sortes.api.Distribution;
import org.sortes.api.internal.Text;
import org.sortes.numerics.GoldenSection;

/**
 * Finds the supremum of a {@link DensityRatio}. It scans the quantiles of both distributions, which
 * crowd wherever either has mass however narrow the peak, then climbs the highest local maxima by
 * golden sections down to the last bit. Those need no derivative, so they also climb a jump.
 */
final class BoundSearch {
  private static final int BODY_POINTS = 512;
  private static final int PEAKS = 32;

  /** The bound is raised by this much, for the rounding of the densities near the maximum. */
  private static final double MARGIN = 1e-10;

  /** A target may put this much outside the proposal's support: less than a uniform resolves. */
  private static final double NEGLIGIBLE = 0x1p-53;

  /** Up to this many whole numbers are all looked at. */
  private static final int MAX_ENUMERATED = 1 << 16;

  private final DensityRatio ratio;
  private final Distribution target;
  private final Distribution proposal;

  BoundSearch(DensityRatio ratio) {
    this.ratio = ratio;
    target = ratio.target();
    proposal = ratio.proposal();
  }

  /** Refuses a proposal that misses part of the target, which no trial would ever reveal. */
  void requireCover() {
    double lower = proposal.lowerBound();
    double upper = proposal.upperBound();
    if (target.lowerBound() < lower && target.cdf(Math.nextDown(lower)) > NEGLIGIBLE) {
      throw uncovered("below " + Text.of(lower));
    }
    if (target.upperBound() > upper && target.survival(upper) > NEGLIGIBLE) {
      throw uncovered("above " + Text.of(upper));
    }
    for (int i = 0; i < BODY_POINTS; i++) {
      // An irrational offset keeps the points off the edges of a gap that both share.
      double x = target.quantile((i + GoldenSection.SHARE) / BODY_POINTS);
      if (proposal.logDensity(x) == Double.NEGATIVE_INFINITY && target.density(x) > 0) {
        throw uncovered("at " + Text.of(x));
      }
    }
  }

  private IllegalArgumentException uncovered(String where) {
    return new IllegalArgumentException(
        "the proposal " + proposal + " gives no values " + where + ", where " + target + " does");
  }

  /** The logarithm of the least bound. */
  double logSupremum() {
    double[] x = grid();
    double[] y = DoubleStream.of(x).map(this::logRatio).toArray();
    int last = x.length - 1;
    double best =
        IntStream.rangeClosed(0, last)
            .filter(i -> y[i] >= y[Math.max(i - 1, 0)] && y[i] >= y[Math.min(i + 1, last)])
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -y[i]))
            .limit(PEAKS)
            .mapToDouble(i -> climb(x[Math.max(i - 1, 0)], x[i], x[Math.min(i + 1, last)]))
            .max()
            .orElseThrow();
    requireLevel(target.quantile(1e-20), target.quantile(1e-40), best);
    requireLevel(target.inverseSurvival(1e-20), target.inverseSurvival(1e-40), best);
    // The ratio's mean under the proposal is 1, so its supremum is no less.
    return Math.max(best, 0) + MARGIN;
  }

  /** Refuses a ratio that is at its highest, and still growing, where the scan ends. */
  private void requireLevel(double inner, double outer, double best) {
    boolean atEnd = outer == target.lowerBound() || outer == target.upperBound();
    if (Double.isFinite(outer) && !atEnd) {
      double rise = logRatio(outer) - logRatio(inner);
      if (logRatio(outer) >= best - MARGIN && rise > 0.1 && Double.isFinite(rise)) {
        throw unbounded("keeps growing towards x = " + Text.of(outer) + " and beyond");
      }
    }
  }

  private double[] grid() {
    DoubleStream.Builder points = DoubleStream.builder();
    addQuantiles(points, target, 40);
    addQuantiles(points, proposal, 16);
    double from = target.quantile(1e-16);
    double to = target.inverseSurvival(1e-16);
    if (target.kind() == Distribution.Kind.INTEGER && to - from < MAX_ENUMERATED) {
      IntStream.rangeClosed(0, (int) (to - from)).forEach(k -> points.add(from + k));
    }
    return points
        .build()
        .filter(x -> Double.isFinite(x) && x >= target.lowerBound() && x <= target.upperBound())
        .sorted()
        .distinct()
        .toArray();
  }

  private static void addQuantiles(DoubleStream.Builder points, Distribution of, int decades) {
    for (int i = 0; i < BODY_POINTS; i++) {
      points.add(of.quantile((i + GoldenSection.SHARE) / BODY_POINTS));
    }
    for (int halfDecade = 6; halfDecade <= 2 * decades; halfDecade++) {
      double tail = StrictMath.pow(10, -0.5 * halfDecade);
      points.add(of.quantile(tail)).add(of.inverseSurvival(tail));
    }
    points.add(of.lowerBound()).add(of.upperBound());
  }

  /** The highest log ratio in [left, right], given a point that is no lower than either end. */
  private double climb(double left, double start, double right) {
    return logRatio(
        target.kind() == Distribution.Kind.INTEGER
            ? GoldenSection.wholeMaximum(this::logRatio, left, start, right)
            : GoldenSection.maximum(this::logRatio, left, start, right, -1));
  }

  private double logRatio(double x) {
    double log = ratio.logAt(x);
    if (log < Double.POSITIVE_INFINITY) {
      return log;
    }
    boolean outside = x < proposal.lowerBound() || x > proposal.upperBound();
    boolean onEdge = x == proposal.lowerBound() || x == proposal.upperBound();
    // What lies outside is negligible by requireCover; an edge may be open for the proposal alone.
    if (outside || (onEdge && Double.isFinite(target.density(x)))) {
      return Double.NEGATIVE_INFINITY;
    }
    throw unbounded("is infinite at x = " + Text.of(x));
  }

  private IllegalArgumentException unbounded(String how) {
    return new IllegalArgumentException(
        "rejection of "
            + ratio
            + " has no bound: the ratio of the densities "
            + how
            + "; the proposal needs tails and poles as heavy as the target's");
  }
}

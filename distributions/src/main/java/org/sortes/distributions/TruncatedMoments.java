package org.sortes.distributions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.sortes.api.Distribution;
import org.sortes.distributions.internal.discrete.LatticeSum;
import org.sortes.numerics.quadrature.Quadrature;

/**
 * The mean and variance of a {@link Truncated}. The interval is first passed down through mixtures
 * and affine maps, so that what is integrated or summed has no modes or atoms to be missed.
 */
record TruncatedMoments(double mean, double variance) {
  /** An integer distribution is summed between the quantiles of this tail probability. */
  private static final double TAIL = 1e-40;

  static TruncatedMoments of(Truncated truncated, Distribution shape) {
    double lower = truncated.lower();
    double upper = truncated.upper();
    if (lower <= shape.lowerBound() && upper >= shape.upperBound()) {
      return of(shape);
    } else if (shape instanceof Truncated inner) {
      return of(
          new Truncated(
              inner.base(), Math.max(lower, inner.lower()), Math.min(upper, inner.upper())));
    } else if (shape instanceof Affine affine) {
      return of(throughAffine(affine, Intervals.below(shape, lower), upper));
    } else if (shape instanceof Mixture mixture) {
      return of(throughMixture(mixture, lower, upper));
    }
    // About the median, so that a distribution far from zero keeps its digits.
    double median = truncated.quantile(0.5);
    double mean = median + expectation(truncated, x -> x - median);
    return Double.isFinite(mean)
        ? new TruncatedMoments(mean, expectation(truncated, x -> (x - mean) * (x - mean)))
        : new TruncatedMoments(mean, Math.abs(mean));
  }

  private static TruncatedMoments of(Distribution d) {
    return new TruncatedMoments(d.mean(), d.variance());
  }

  private static Distribution throughAffine(Affine affine, double from, double upper) {
    double a = Math.min(affine.cut(from), affine.cut(upper));
    double b = Math.max(affine.cut(from), affine.cut(upper));
    boolean exact = affine.kind() == Distribution.Kind.CONTINUOUS || Double.isInfinite(a);
    return Affine.of(
        new Truncated(affine.base(), exact ? a : Math.nextUp(a), b),
        affine.shift(),
        affine.scale());
  }

  private static Distribution throughMixture(Mixture mixture, double lower, double upper) {
    Weight total = Intervals.between(mixture, Intervals.below(mixture, lower), upper);
    double[] weights = mixture.weights();
    double largest = Arrays.stream(weights).max().orElseThrow();
    List<Distribution> parts = new ArrayList<>(mixture.components());
    for (int i = 0; i < weights.length; i++) {
      Distribution part = parts.get(i);
      Weight kept = Intervals.between(part, Intervals.below(part, lower), upper);
      weights[i] = kept.times(weights[i] / largest).over(total).plain();
      if (weights[i] > 0) {
        parts.set(i, new Truncated(part, lower, upper));
      }
    }
    return Mixture.of(weights, parts);
  }

  private static double expectation(Truncated d, DoubleUnaryOperator g) {
    boolean data = d.base() instanceof Empirical;
    if (d.kind() == Distribution.Kind.CONTINUOUS && !data && isResolved(d)) {
      return overDensity(d, g);
    } else if (!d.isDiscrete()) {
      return Quadrature.integrate(u -> g.applyAsDouble(d.quantile(u)), 0, 1);
    } else if (d.kind() == Distribution.Kind.DISCRETE || data) {
      return overAtoms(d, g);
    }
    if (Double.isInfinite(d.upperBound() - d.lowerBound())) {
      // No finite sum shows divergence, but the base knows of it. At infinity g is of the order
      // of x for the mean and of x^2 for the variance.
      double end = Double.isInfinite(d.upperBound()) ? d.upperBound() : d.lowerBound();
      boolean even = g.applyAsDouble(end) == g.applyAsDouble(-end);
      if (!Double.isFinite(even ? d.base().variance() : d.base().mean())) {
        return g.applyAsDouble(end);
      }
    }
    return LatticeSum.of(
        x -> g.applyAsDouble(x) * d.density(x), 0, d.quantile(TAIL), d.inverseSurvival(TAIL));
  }

  /**
   * Whether there are enough doubles under the density to integrate it. If not, quantiles serve.
   */
  private static boolean isResolved(Distribution d) {
    double spread = d.quantile(0.75) - d.quantile(0.25);
    return spread > 0x1p20 * Math.max(Math.ulp(d.quantile(0.5)), Double.MIN_NORMAL);
  }

  /** Each atom is the quantile just above the last one's cdf. Those below 2^-53 are passed over. */
  private static double overAtoms(Distribution d, DoubleUnaryOperator g) {
    double sum = 0;
    for (double reached = 0; reached < 1; ) {
      double x = d.quantile(Math.nextUp(reached));
      double next = d.cdf(x);
      sum += g.applyAsDouble(x) * (next - reached);
      reached = next;
    }
    return sum;
  }

  private static double overDensity(Distribution distribution, DoubleUnaryOperator g) {
    double[] breaks =
        DoubleStream.of(1e-12, 1e-6, 1e-3, 0.05, 0.25, 0.5)
            .flatMap(
                p -> DoubleStream.of(distribution.quantile(p), distribution.inverseSurvival(p)))
            .toArray();
    return Quadrature.integrate(
        x -> {
          double density = distribution.density(x);
          return density == 0 ? 0 : g.applyAsDouble(x) * density;
        },
        distribution.lowerBound(),
        distribution.upperBound(),
        breaks);
  }
}

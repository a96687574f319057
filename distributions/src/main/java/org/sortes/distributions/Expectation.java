package org.sortes.distributions;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.sortes.api.Distribution;
import org.sortes.distributions.family.Simple;
import org.sortes.distributions.family.Variable;
import org.sortes.distributions.internal.custom.QuantileMoments;
import org.sortes.distributions.internal.discrete.QuantileTies;
import org.sortes.numerics.quadrature.Quadrature;
import org.sortes.numerics.quadrature.WeightedIntegral;
import org.sortes.numerics.quadrature.WeightedIntegral.Density;

/**
 * E[g(X)]. A distribution that is built from others is first taken apart, so that what is
 * integrated or summed has no modes or atoms to be missed.
 */
final class Expectation {
  /** Whole numbers are added one by one out to this tail probability, or {@link #REACH} of them. */
  private static final double TAIL = 1e-40;

  private static final double REACH = 0x1p17;

  private Expectation() {}

  /** Infinite or NaN if it diverges; throws {@link WeightedIntegral.Unresolved} if that is open. */
  static double of(Distribution distribution, DoubleUnaryOperator g) {
    Distribution d = Parts.of(distribution);
    if (d instanceof Mixture mixture) {
      return mixture.average(part -> of(part, g));
    } else if (d instanceof Affine affine) {
      return of(affine.base(), x -> g.applyAsDouble(affine.shift() + affine.scale() * x));
    } else if (Variable.of(d) instanceof Simple.Listed table) {
      return overTable(table, g);
    }
    Distribution base = d instanceof Truncated truncated ? truncated.base() : d;
    boolean data = base instanceof Empirical;
    if (derivesDensity(base)) {
      return QuantileMoments.expectation(d, g);
    } else if (d.kind() == Distribution.Kind.CONTINUOUS && !data && isResolved(d)) {
      double spread = d.quantile(0.75) - d.quantile(0.25);
      return WeightedIntegral.integrate(density(d, spread), g, breaks(d, base));
    } else if (!d.isDiscrete()) {
      return Quadrature.integrate(p -> g.applyAsDouble(d.quantile(p)), 0, 0.5)
          + Quadrature.integrate(q -> g.applyAsDouble(d.inverseSurvival(q)), 0, 0.5);
    } else if (d.kind() == Distribution.Kind.DISCRETE || data) {
      return overAtoms(d, g);
    }
    Density mass = density(d, 1);
    // Beyond 2^53 not every whole number is a double, and all is left to the integral.
    double reach = Math.abs(mass.centre()) < 0x1p52 ? REACH : 0;
    double first = Math.max(d.quantile(TAIL), mass.centre() - reach);
    double last = Math.min(d.inverseSurvival(TAIL), mass.centre() + reach);
    return WeightedIntegral.sum(mass, g, first, last, breaks(d, base));
  }

  /** As {@link #of}, but NaN for a moment of which it is open whether it exists. */
  static double orNaN(Distribution d, DoubleUnaryOperator g) {
    try {
      return of(d, g);
    } catch (WeightedIntegral.Unresolved open) {
      return Double.NaN;
    }
  }

  private static boolean derivesDensity(Distribution d) {
    return (d instanceof Custom custom && custom.derivesDensity())
        || (d instanceof ContinuousDistribution member && !member.statesDensity());
  }

  private static Density density(Distribution d, double spread) {
    return new Density(
        d::density,
        d::logDensity,
        d.lowerBound(),
        d.upperBound(),
        d.quantile(0.5),
        spread,
        d.isDiscrete());
  }

  private static double[] breaks(Distribution d, Distribution base) {
    DoubleStream quantiles =
        DoubleStream.of(1e-12, 1e-6, 1e-3, 0.05, 0.25, 0.5)
            .flatMap(p -> DoubleStream.of(d.quantile(p), d.inverseSurvival(p)));
    Distribution source =
        base instanceof ParametricDistribution member ? member.sourceOfTails() : base;
    double[] peaks = source instanceof Custom custom ? custom.landmarks() : new double[0];
    return DoubleStream.concat(quantiles, DoubleStream.of(d.turningPoints().orElse(peaks)))
        .toArray();
  }

  /**
   * Whether there are enough doubles under the density to integrate it. If not, quantiles serve.
   */
  private static boolean isResolved(Distribution d) {
    double low = d.quantile(0.25);
    double high = d.quantile(0.75);
    return high - low > 0x1p20 * Math.max(Math.ulp(d.quantile(0.5)), Double.MIN_NORMAL)
        && low > d.lowerBound()
        && high < d.upperBound();
  }

  private static double overTable(Simple.Listed table, DoubleUnaryOperator g) {
    double[] values = table.values();
    double[] probabilities = table.probabilities();
    double sum = 0;
    for (int i = 0; i < values.length; i++) {
      sum += probabilities[i] > 0 ? probabilities[i] * g.applyAsDouble(values[i]) : 0;
    }
    return sum;
  }

  /** Each atom is the quantile just above the last one's cdf. Those below 2^-53 are passed over. */
  private static double overAtoms(Distribution d, DoubleUnaryOperator g) {
    double sum = 0;
    for (double reached = 0; reached < 1; ) {
      double x = QuantileTies.strict(d, Math.nextUp(reached), false);
      double next = Math.max(d.cdf(x), Math.nextUp(reached));
      sum += g.applyAsDouble(x) * (next - reached);
      reached = next;
    }
    return sum;
  }
}

package org.sortes.distributions.estimation;

import static org.sortes.kernels.Elementary.log;

import java.math.BigDecimal;
import org.sortes.api.Distribution;
import org.sortes.api.internal.Require;
import org.sortes.api.internal.Text;
import org.sortes.numerics.special.Hyperbolic;

/**
 * One thing that a {@link Match} asks of a distribution.
 *
 * @param name as in a spec: {@code mean}, {@code sd}, {@code variance}, {@code median} or {@code
 *     p10}
 * @param below for a percentile the probability up to it, and otherwise NaN
 * @param above the probability beyond it, which is not rounded as 1 - below would be
 */
record Condition(String name, double value, double below, double above) {
  /** The relative miss that is put down to rounding and quadrature. */
  private static final double TOLERANCE = 1e-9;

  /** How a miss is measured. Each suits other families and other stages of a search. */
  enum Scale {
    LINEAR,
    LOGARITHMIC,
    PROBABILITY
  }

  static Condition percentile(String name, BigDecimal percent, double value) {
    double below = percent.movePointLeft(2).doubleValue();
    double above = BigDecimal.ONE.subtract(percent.movePointLeft(2)).doubleValue();
    if (!(below > 0 && above > 0)) {
      throw Require.outside("the percentage of a percentile", percent.doubleValue(), "in (0, 100)");
    }
    return new Condition(name, Require.finite(name, value), below, above);
  }

  static Condition moment(String name, double value) {
    double checked =
        name.equals("mean") ? Require.finite(name, value) : Require.positive(name, value);
    return new Condition(name, checked, Double.NaN, Double.NaN);
  }

  boolean isPercentile() {
    return !Double.isNaN(below);
  }

  boolean isSpread() {
    return name.equals("sd") || name.equals("variance");
  }

  boolean repeats(Condition other) {
    return name.equals(other.name)
        || (isSpread() && other.isSpread())
        || (below == other.below && above == other.above);
  }

  /** The standard deviation that a condition on the spread asks for. */
  double sd() {
    return name.equals("sd") ? value : Math.sqrt(value);
  }

  /** What a distribution has in place of the value. */
  double of(Distribution d) {
    if (isPercentile()) {
      return below <= 0.5 || d.isDiscrete() ? d.quantile(below) : d.inverseSurvival(above);
    }
    return name.equals("mean")
        ? d.mean()
        : name.equals("sd") ? Math.sqrt(d.variance()) : d.variance();
  }

  /**
   * A signed miss that grows no faster than a logarithm, for values that vary by {@code spread}.
   */
  double miss(Distribution d, Scale scale, double spread) {
    if (isSpread()) {
      return log(of(d) / value);
    } else if (isPercentile() && scale == Scale.PROBABILITY) {
      return Hyperbolic.asinh(log(below / above) - logOdds(d));
    }
    double x = of(d);
    if (isPercentile() && d.isDiscrete()) {
      // With each mass spread over a unit, the quantile moves smoothly with the parameters.
      x += 0.5 - (d.cdf(x) - below) / d.mass(x);
    }
    return scale == Scale.LOGARITHMIC ? log(x / value) : Hyperbolic.asinh((x - value) / spread);
  }

  /** Those of falling below the value. An atom counts half, so the level is aimed at its middle. */
  private double logOdds(Distribution d) {
    double half = d.mass(value) / 2;
    return half > 1e-290
        ? log((d.cdf(value) - half) / (d.survival(value) + half))
        : d.logCdf(value) - d.logSurvival(value);
  }

  boolean isMetBy(Distribution d, double spread) {
    double miss = Math.abs(of(d) - value);
    if (isPercentile() && d.isDiscrete()) {
      return miss == 0;
    } else if (miss <= 4 * Math.ulp(value)) {
      return true;
    } else if (isPercentile()) {
      return miss <= 1e3 * TOLERANCE * spread
          && Math.abs(logOdds(d) - log(below / above)) <= TOLERANCE;
    }
    return miss
            <= TOLERANCE
                * (isSpread() ? value : value == 0 ? spread : Math.min(spread, Math.abs(value)))
        || (!isSpread() && miss <= 1e-15 * spread);
  }

  @Override
  public String toString() {
    return name + "=" + Text.of(value);
  }
}

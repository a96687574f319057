package org.sortes.distributions;

import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.expm1;
import static org.sortes.kernels.Elementary.log;
import static org.sortes.numerics.special.Logarithms.logRatio;
import static org.sortes.numerics.special.Logarithms.scaledExp;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sortes.distributions.family.Variable;
import org.sortes.distributions.internal.continuous.Entropies;
import org.sortes.distributions.internal.continuous.ShapeMoments;
import org.sortes.numerics.special.IncompleteGamma;

/**
 * A family in which Z = c X<sup>k</sup> is a gamma variable of scale 1. Implement Z and its inverse
 * to get the density, tails, quantiles, mode and sampler. With a small shape much of the
 * probability lies where Z underflows, so that region is handled through ln Z.
 */
public abstract class GammaBased extends ContinuousDistribution {
  /** Made on first use. It is immutable, so a race is harmless. */
  private @Nullable IncompleteGamma standard;

  /**
   * For subclasses.
   *
   * @since 0.2.0
   */
  protected GammaBased() {}

  /**
   * The shape of Z.
   *
   * @return a number in (0, 1e300]
   * @since 0.2.0
   */
  protected abstract double gammaShape();

  /**
   * The power k.
   *
   * @return a finite number other than 0
   * @since 0.2.0
   */
  protected abstract double power();

  /**
   * The unit u in which X is measured, so that Z = c (X / u)<sup>k</sup>. With a large power, a
   * scale must stand here and not in c, where its logarithm would cancel.
   *
   * @return 1, unless overridden
   * @since 0.2.0
   */
  protected double unit() {
    return 1;
  }

  private double logInUnits(double x) {
    return unit() == 1 ? log(x) : logRatio(x, unit());
  }

  /** Returns ln c. */
  @Override
  protected abstract double computeLogConstant();

  /**
   * The function Z.
   *
   * @param x a point that is not negative
   * @return c x<sup>k</sup>
   * @since 0.2.0
   */
  protected abstract double standardize(double x);

  /**
   * The inverse of Z.
   *
   * @param z a positive number
   * @return the x at which Z is z
   * @since 0.2.0
   */
  protected abstract double restore(double z);

  private IncompleteGamma standard() {
    IncompleteGamma known = standard;
    if (known == null) {
      known = new IncompleteGamma(gammaShape());
      standard = known;
    }
    return known;
  }

  @Override
  protected final double logPdf(double x) {
    double z = standardize(x);
    double k = power();
    if (z == INFINITY) {
      return -INFINITY;
    }
    if (z >= Double.MIN_NORMAL && k == 1) {
      return standard().logDensity(z) + (logConstant() - log(unit()));
    }
    double logPower = log(Math.abs(k));
    if (z >= Double.MIN_NORMAL) {
      return standard().logKernel(z) - log(x) + logPower;
    }
    double a = gammaShape();
    return standard().logLowerNearZero(logConstant())
        + log(a)
        + (a * k == 1 ? 0 : (a * k - 1) * logInUnits(x))
        + (logPower - log(unit()));
  }

  @Override
  protected final double tail(double x, boolean upper) {
    double z = standardize(x);
    boolean side = upper == (power() > 0);
    if (z >= Double.MIN_NORMAL) {
      return standard().tail(z, side);
    }
    return side ? -expm1(logLowerNearZero(x)) : exp(logLowerNearZero(x));
  }

  @Override
  protected final double logFarTail(double x, boolean upper) {
    double z = standardize(x);
    boolean side = upper == (power() > 0);
    if (z >= Double.MIN_NORMAL) {
      return standard().logTail(z, side);
    }
    return side ? log(-expm1(logLowerNearZero(x))) : logLowerNearZero(x);
  }

  private double logLowerNearZero(double x) {
    return standard().logLowerNearZero(logConstant() + power() * logInUnits(x));
  }

  @Override
  protected final double inverseTail(double p, boolean upper) {
    boolean side = upper == (power() > 0);
    double z = standard().inverse(p, side);
    if (z >= Double.MIN_NORMAL) {
      return restore(z);
    }
    double logX = (standard().logInverseNearZero(p, side) - logConstant()) / power();
    return unit() == 1 ? exp(logX) : scaledExp(unit(), logX);
  }

  @Override
  public double lowerBound() {
    return 0;
  }

  @Override
  public double skewness() {
    return power() == 1
        ? 2 / Math.sqrt(gammaShape())
        : ShapeMoments.ofGammaPower(gammaShape(), 1 / power()).skewness();
  }

  @Override
  public double excessKurtosis() {
    return power() == 1
        ? 6 / gammaShape()
        : ShapeMoments.ofGammaPower(gammaShape(), 1 / power()).excessKurtosis();
  }

  @Override
  public double entropy() {
    // That of Z, plus the mean of ln |dx/dz|.
    double k = power();
    double stretch = k == 1 ? 0 : (1 / k - 1) * Entropies.digamma(gammaShape());
    return Entropies.gamma(gammaShape())
        + stretch
        - log(Math.abs(k))
        - logConstant() / k
        + log(unit());
  }

  @Override
  public Optional<double[]> turningPoints() {
    double z = gammaShape() - 1 / power();
    return z > 0 ? turnsAt(restore(z)) : turnsAt();
  }

  @Override
  public Optional<Variable> representation() {
    return Optional.of(Variable.gammaPower(gammaShape(), 1 / power(), restore(1)));
  }
}

package org.sortes.distributions;

import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.log;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.api.internal.Require;
import org.sortes.distributions.estimation.EstimationProblem;
import org.sortes.distributions.estimation.Fitting;
import org.sortes.distributions.estimation.Sample;
import org.sortes.distributions.family.ParametricFamily;
import org.sortes.numerics.QuantileSolver;
import org.sortes.numerics.special.StandardNormal;
import org.sortes.numerics.special.VonMisesIntegral;

/**
 * The von Mises distribution, with density proportional to exp(kappa cos(x &minus; mean)) on [mean
 * &minus; &pi;, mean + &pi;]. Its variance is that of a number on this interval, not the circular
 * variance.
 *
 * <p>Its spec is {@code von-mises(mean, kappa)}. A kappa of 0 gives the uniform distribution on the
 * circle.
 */
public final class VonMises extends ContinuousDistribution {
  private static final double TURN = 2 * Math.PI;

  private final double mean;
  private final double kappa;

  private VonMises(double mean, double kappa) {
    this.mean = mean;
    this.kappa = kappa;
  }

  /**
   * Makes the distribution.
   *
   * @param mean the mean direction, in [-1e6, 1e6]
   * @param kappa the concentration, in [0, 1e300]
   * @return the distribution
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static VonMises of(double mean, double kappa) {
    return new VonMises(
        Require.within("mean", mean, -1e6, 1e6), Require.within("kappa", kappa, 0, 1e300));
  }

  /**
   * The concentration.
   *
   * @return the parameter
   */
  public double kappa() {
    return kappa;
  }

  @Override
  protected double logPdf(double x) {
    return logPdfAt(angle(x));
  }

  @Override
  protected double computeLogConstant() {
    return -log(2 * VonMisesIntegral.scaledTail(kappa, 0));
  }

  @Override
  protected double tail(double x, boolean upper) {
    double beyond = x == mean ? 0.5 : Math.min(0.5, exp(logBeyond(angle(x))));
    return (x > mean) == upper ? beyond : 1 - beyond;
  }

  @Override
  protected double logFarTail(double x, boolean upper) {
    return logBeyond(angle(x));
  }

  @Override
  protected double inverseTail(double p, boolean upper) {
    if (p == 0.5) {
      return mean;
    }
    // Both the uniform and the normal limit give a start; the nearer is the better.
    double guess = Math.min(Math.PI * (1 - 2 * p), -StandardNormal.quantile(p) / Math.sqrt(kappa));
    double angle =
        QuantileSolver.solve(this::logBeyond, this::logPdfAt, p, true, 0, Math.PI, guess);
    return upper ? mean + angle : mean - angle;
  }

  @Override
  public OptionalDouble circularPeriod() {
    return OptionalDouble.of(TURN);
  }

  @Override
  public double lowerBound() {
    return mean - Math.PI;
  }

  @Override
  public double upperBound() {
    return mean + Math.PI;
  }

  @Override
  public double mean() {
    return mean;
  }

  @Override
  public double variance() {
    return VonMisesIntegral.variance(kappa);
  }

  @Override
  public double skewness() {
    return 0;
  }

  @Override
  public String defaultMethod() {
    return "best-fisher";
  }

  @Override
  public Optional<double[]> turningPoints() {
    return turnsAt(mean);
  }

  @Override
  protected Spec toSpec() {
    return Spec.of("von-mises").with("mean", mean).with("kappa", kappa);
  }

  private double angle(double x) {
    return Math.min(Math.abs(x - mean), Math.PI);
  }

  private double logPdfAt(double angle) {
    return logConstant() + VonMisesIntegral.logHeight(kappa, angle);
  }

  private double logBeyond(double angle) {
    return logPdfAt(angle) + log(VonMisesIntegral.scaledTail(kappa, angle));
  }

  /**
   * The family in specs.
   *
   * @since 0.2.0
   */
  @AutoService(Family.class)
  public static final class Provider extends ParametricFamily {
    /** For {@link java.util.ServiceLoader}. */
    public Provider() {
      super(
          List.of("von-mises", "vonmises"),
          "An angle, within pi of its mean",
          Parameter.real("mean"),
          Parameter.closed("kappa", 0, Double.POSITIVE_INFINITY));
    }

    @Override
    public Distribution create(Spec spec) {
      return of(read(spec, 0), read(spec, 1));
    }

    @Override
    public Fitting fitting() {
      return Fitting.solvedBy(Provider::solve);
    }

    /** Of the circular means, which differ by whole turns, the nearest to the data is taken. */
    private static void solve(EstimationProblem p) {
      Sample sample = p.sample();
      double sin = sample.mean(StrictMath::sin);
      double cos = sample.mean(StrictMath::cos);
      double direction = StrictMath.atan2(sin, cos);
      double turns = Math.rint((sample.min() / 2 + sample.max() / 2 - direction) / TURN);
      double mean = p.isOpen(0) ? direction + TURN * turns : p.value(0);
      double length = Math.sqrt(sin * sin + cos * cos) * StrictMath.cos(direction - mean);
      if (length < 1e-12 || p.value(1) == 0) {
        // No direction is preferred, so the likelihood says nothing more.
        p.settle(0, mean);
        p.settle(1, 0);
      }
      // Banerjee et al. (2005) approximate the inverse of I1 / I0.
      p.startAt(mean, length * (2 - length * length) / Math.max(1e-16, 1 - length * length));
    }
  }
}

package org.sortes.distributions;

import static org.sortes.distributions.estimation.Fitting.Data.MEASUREMENTS;
import static org.sortes.distributions.estimation.Fitting.Round.SECOND;
import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.expm1;
import static org.sortes.kernels.Elementary.log;
import static org.sortes.kernels.Elementary.log1p;
import static org.sortes.numerics.special.Logarithms.log1mExp;
import static org.sortes.numerics.special.Logarithms.logRatio;
import static org.sortes.numerics.special.Logarithms.scaledExp;

import com.google.auto.service.AutoService;
import java.util.Optional;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.distributions.estimation.Fitting;
import org.sortes.distributions.estimation.Sample;
import org.sortes.distributions.family.ParametricFamily;
import org.sortes.distributions.family.Variable;
import org.sortes.distributions.internal.Limits;
import org.sortes.distributions.internal.continuous.Entropies;
import org.sortes.distributions.internal.continuous.GammaPowers;
import org.sortes.numerics.quadrature.Quadrature;
import org.sortes.numerics.special.Stirling;

/**
 * Kumaraswamy's distribution: P(X &gt; x) = (1 &minus; x<sup>a</sup>)<sup>b</sup> for x in [0, 1].
 *
 * <p>Its spec is {@code kumaraswamy(a, b)}. The density has a pole at 0 if a &lt; 1, and at 1 if b
 * &lt; 1.
 *
 * @since 0.2.0
 */
public final class Kumaraswamy extends ExponentialBased {
  /** Below the exponential of this, ln(1 - y) is -y. */
  private static final double LOG_ROUNDING = -40;

  private final double a;
  private final double b;

  private Kumaraswamy(double a, double b) {
    this.a = a;
    this.b = b;
  }

  /**
   * Makes the distribution.
   *
   * @param a the power near 0, in [1e-100, 1e100]
   * @param b the power near 1, in [1e-100, 1e100]
   * @return the distribution
   * @throws IllegalArgumentException if a parameter is out of range
   */
  public static Kumaraswamy of(double a, double b) {
    return new Kumaraswamy(Limits.squarable("a", a), Limits.squarable("b", b));
  }

  /** {@return the power near 0} */
  public double a() {
    return a;
  }

  /** {@return the power near 1} */
  public double b() {
    return b;
  }

  @Override
  protected double logPdf(double x) {
    double logX = log(x);
    return logConstant()
        + (a == 1 ? 0 : (a - 1) * logX)
        + (b == 1 ? 0 : (b - 1) * log1mExp(a * logX));
  }

  @Override
  protected double computeLogConstant() {
    return log(a * b);
  }

  @Override
  protected double standardize(double x) {
    double t = a * log(x);
    return t < LOG_ROUNDING ? scaledExp(b, t) : -b * log1mExp(t);
  }

  @Override
  protected double logStandardize(double x) {
    double t = a * log(x);
    return log(b) + (t < LOG_ROUNDING ? t : log(-log1mExp(t)));
  }

  @Override
  protected double restore(double h) {
    double y = h / b;
    return exp((y < 1e-17 ? logRatio(h, b) : log1mExp(-y)) / a);
  }

  @Override
  public double lowerBound() {
    return 0;
  }

  @Override
  public double upperBound() {
    return 1;
  }

  @Override
  public double mean() {
    return exp(logMean());
  }

  /** ln(b B(1 + 1/a, b)), which is symmetric in 1/a and b. The smaller is taken as the step. */
  private double logMean() {
    double step = Math.min(1 / a, b);
    return Stirling.logGammaRatio(1, step) - Stirling.logGammaRatio(1 + Math.max(1 / a, b), step);
  }

  @Override
  public double variance() {
    // Malmsten's integral for ln Gamma gives ln(E X^2 / (E X)^2) without a subtraction.
    double logSpread =
        Quadrature.integrate(
            s -> {
              double t = exp(s);
              double rise = expm1(-t / a);
              return -rise * rise * expm1(-b * t) / expm1(t);
            },
            Math.min(0, Math.min(log(a), -log(b))) - 40,
            5,
            log(a),
            -log(b),
            0);
    return GammaPowers.variance(logMean(), logSpread);
  }

  @Override
  public double entropy() {
    return 1 - 1 / b + (1 - 1 / a) * Entropies.harmonic(b) - log(a) - log(b);
  }

  @Override
  public Optional<double[]> turningPoints() {
    // There x^a = (a - 1)/(ab - 1), which for a tiny a differs from 1 by less than its rounding.
    double gap = (b - 1) / (b - 1 / a);
    double logPower = gap < 0.5 ? log1p(-gap) : logRatio(Math.abs(a - 1), Math.abs(a * b - 1));
    return (a - 1) * (b - 1) > 0 ? turnsAt(exp(logPower / a)) : turnsAt();
  }

  @Override
  public Optional<Variable> representation() {
    return Optional.of(Variable.exponential(1 / b).times(-1).expm1().times(-1).power(1 / a));
  }

  @Override
  protected Spec toSpec() {
    return Spec.of("kumaraswamy").with("a", a).with("b", b);
  }

  /** The family in specs. */
  @AutoService(Family.class)
  public static final class Provider extends ParametricFamily {
    /** For {@link java.util.ServiceLoader}. */
    public Provider() {
      super(
          "kumaraswamy",
          "A share in (0, 1), like the beta but with a closed cdf",
          Parameter.positive("a"),
          Parameter.positive("b"));
    }

    @Override
    public Distribution create(Spec spec) {
      return of(read(spec, 0), read(spec, 1));
    }

    @Override
    public Fitting fitting() {
      return Fitting.startingAt(Provider::start).triedFor(MEASUREMENTS, SECOND);
    }

    private static double[] start(Sample sample) {
      sample.requireBelow(1);
      // For large b the family is a Weibull of shape a. Given a, the best b is a formula.
      double a = Math.PI / Math.sqrt(6) / sample.logs().sd();
      return new double[] {a, -1 / sample.mean(x -> log1p(-exp(a * log(x))))};
    }
  }
}

package com.example;

import static java.lang.StrictMath.exp;
import static java.lang.StrictMath.expm1;
import static java.lang.StrictMath.log;
import static java.lang.StrictMath.log1p;
import static java.lang.StrictMath.pow;

import java.util.Optional;
import org.sortes.api.Distribution;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.distributions.ExponentialBased;
import org.sortes.distributions.estimation.Fitting;
import org.sortes.distributions.family.ParametricFamily;
import org.sortes.distributions.family.Variable;

/** Dagum's distribution of incomes: the cdf is exp(-H) for H = p ln(1 + (x / scale)^-a). */
public final class Dagum extends ExponentialBased {
  private final double a, p, scale;

  private Dagum(double a, double p, double scale) {
    this.a = a;
    this.p = p;
    this.scale = scale;
  }

  @Override
  protected double standardize(double x) {
    return p * log1pExp(-a * log(x / scale));
  }

  @Override
  protected double restore(double h) {
    return scale * pow(expm1(h / p), -1 / a);
  }

  @Override
  protected boolean increases() {
    return false;
  }

  @Override
  protected double logPdf(double x) {
    double t = log(x / scale);
    return log(a * p / scale) + (a * p == 1 ? 0 : (a * p - 1) * t) - (p + 1) * log1pExp(a * t);
  }

  private static double log1pExp(double t) {
    return Math.max(t, 0) + log1p(exp(-Math.abs(t)));
  }

  @Override
  public double lowerBound() {
    return 0;
  }

  @Override
  public Optional<double[]> turningPoints() {
    return a * p > 1 ? turnsAt(scale * pow((a * p - 1) / (a + 1), 1 / a)) : turnsAt();
  }

  @Override
  public Optional<Variable> representation() {
    return Optional.of(Variable.exponential(1 / p).expm1().log().scaledExp(scale, -1 / a));
  }

  @Override
  protected Spec toSpec() {
    return Spec.of("dagum").with("a", a).with("p", p).with("scale", scale);
  }

  public static final class Provider extends ParametricFamily {
    public Provider() { // Below p = 0.1, expm1(h / p) could overflow.
      super(
          "dagum",
          "Incomes: a power law at each end",
          Parameter.positive("a"),
          Parameter.open("p", 0.1, Double.POSITIVE_INFINITY),
          Parameter.positive("scale"));
    }

    @Override
    public Distribution create(Spec spec) {
      return new Dagum(read(spec, 0), read(spec, 1), read(spec, 2));
    }

    @Override
    public Fitting fitting() { // At p = 1, ln X is logistic, with a standard deviation of 1.8 / a.
      return Fitting.startingAt(
              data -> new double[] {1.8 / data.logs().sd(), 1, data.quantile(0.5)})
          .triedFor(Fitting.Data.MEASUREMENTS, Fitting.Round.FIRST);
    }
  }
}

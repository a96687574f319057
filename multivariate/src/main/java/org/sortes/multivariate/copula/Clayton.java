package org.sortes.multivariate.copula;

import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.expm1;
import static org.sortes.kernels.Elementary.log;
import static org.sortes.kernels.Elementary.log1p;
import static org.sortes.numerics.special.Logarithms.LOG_2;
import static org.sortes.numerics.special.Logarithms.log1mExp;
import static org.sortes.numerics.special.Logarithms.log1pExp;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Optional;
import org.sortes.api.Copula;
import org.sortes.api.CopulaFamily;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.api.internal.Require;
import org.sortes.multivariate.vector.Limits;

/**
 * C(u) = T<sup>&minus;1/&theta;</sup> with T = max(0, 1 + &Sigma;(u<sub>i</sub><sup>&minus;&theta;
 * </sup> &minus; 1)), for &theta; &ge; &minus;1/(d &minus; 1). Low values come together.
 *
 * <p>Each variable is the quantile of its distribution given the earlier ones, which unlike the
 * usual gamma mixture also holds for negative &theta;. With k earlier variables and an exponential
 * E, ln T grows by &theta;E / (1 + k&theta;). Only ln T is kept, as T overflows for large &theta;.
 */
public final class Clayton extends Archimedean {
  private final double theta;

  private Clayton(Spec spec, int dimension, double theta) {
    super(spec, dimension);
    this.theta = Math.min(theta, STRONGEST);
  }

  @Override
  int inputs() {
    return dimension;
  }

  @Override
  void depths(double[] exponentials, int first, double[] depths, int at) {
    depths[at] = exponentials[first];
    double logSum = theta * exponentials[first];
    for (int k = 1; k < dimension; k++) {
      double step = theta * exponentials[first + k] / Math.max(0, 1 + k * theta);
      depths[at + k] = logPower(logSum, step) / theta;
      logSum += step;
    }
  }

  /** The logarithm of u<sup>&minus;&theta;</sup>, which is 1 plus the growth of T. */
  private static double logPower(double logSum, double step) {
    if (logSum + step > 500) {
      return log1pExp(logSum + step + log1mExp(-step));
    }
    double growth = exp(logSum) * expm1(step);
    return growth > -0.5 ? log1p(growth) : log(exp(logSum + step) - expm1(logSum));
  }

  /** ln T less &theta; times the greatest depth; negative infinity outside the support. */
  private double logRest(double[] depths, int deepest) {
    double rest = 0;
    for (int i = 0; i < depths.length; i++) {
      if (i != deepest && depths[i] > 0) {
        rest -= exp(theta * (depths[i] - depths[deepest])) * expm1(-theta * depths[i]);
      }
    }
    return rest > -1 ? log1p(rest) : Double.NEGATIVE_INFINITY;
  }

  @Override
  double cdfInside(double[] u) {
    double[] depths = depthsOf(u);
    int deepest = indexOfGreatest(depths);
    return u[deepest] * exp(-logRest(depths, deepest) / theta);
  }

  @Override
  boolean hasDensity() {
    return 1 + (dimension - 1) * theta > 1e-15 && theta <= SHARPEST;
  }

  @Override
  double logDensityAt(double[] depths) {
    int deepest = indexOfGreatest(depths);
    double rest = logRest(depths, deepest);
    if (rest == Double.NEGATIVE_INFINITY) {
      return rest;
    }
    double sum = -(dimension + 1 / theta) * rest - depths[deepest];
    for (int k = 0; k < dimension; k++) {
      sum += log1p(k * theta) + theta * (depths[k] - depths[deepest]) + depths[k];
    }
    return sum;
  }

  @Override
  double tau(int i, int j) {
    return theta / (theta + 2);
  }

  @Override
  double tailDependence(int i, int j, boolean upper) {
    return upper || theta < 0 ? 0 : exp(-LOG_2 / theta);
  }

  /** {@code clayton(theta|kendall)}. */
  @AutoService(CopulaFamily.class)
  public static final class Provider implements CopulaFamily {
    private static final Parameter THETA =
        Parameter.closed("theta", -1, Limits.HUGE).withAlternative("kendall");

    @Override
    public String id() {
      return "clayton";
    }

    @Override
    public String description() {
      return "Low values come together, and high ones do not";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(THETA);
    }

    @Override
    public Copula create(Spec spec, List<String> names) {
      int others = Math.max(1, names.size() - 1);
      String where = " of clayton for " + names.size() + " variables";
      double theta;
      if (spec.has("kendall")) {
        double tau =
            Require.within("kendall" + where, spec.number("kendall"), -1.0 / (2 * others - 1), 1);
        theta = Math.max(-1.0 / others, 2 * tau / (1 - tau));
      } else {
        theta = Require.within("theta" + where, THETA.read(spec), -1.0 / others, Limits.HUGE);
      }
      return Math.abs(theta) < WEAKEST
          ? new Independent(spec, names.size())
          : new Clayton(spec, names.size(), theta);
    }

    /** Below &theta; = &minus;1/d the density has poles, and likelihoods mean nothing. */
    @Override
    public Optional<Spec> fromKendall(double[][] kendall) {
      return withMeanTau(id(), kendall, -1.0 / (2 * kendall.length - 1));
    }
  }
}

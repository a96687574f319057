package org.sortes.multivariate.copula;

import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.expm1;
import static org.sortes.kernels.Elementary.log;
import static org.sortes.kernels.Elementary.log1p;
import static org.sortes.numerics.special.Logarithms.log1mExp;
import static org.sortes.numerics.special.Logarithms.log1pExp;

import com.google.auto.service.AutoService;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.sortes.api.Copula;
import org.sortes.api.CopulaFamily;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.api.internal.Require;
import org.sortes.multivariate.vector.Limits;

/**
 * C(u) = &minus;ln(1 &minus; z)/&theta; with z = &Pi;(1 &minus; e<sup>&minus;&theta;u<sub>i</sub>
 * </sup>) / (1 &minus; e<sup>&minus;&theta;</sup>)<sup>d&minus;1</sup>. Neither tail is dependent.
 * Two variables may have a negative &theta;, which turns one of them upside down.
 *
 * <p>The second of two variables is a conditional quantile. More are made by Marshall and Olkin's
 * (1988) mixture, with Kemp's (1981) logarithmic variable from the first two inputs. From &theta; =
 * 38 on, 1 &minus; e<sup>&minus;&theta;</sup> rounds to 1, so no formula here subtracts it from 1.
 */
public final class Frank extends Archimedean {
  /** Beyond this, e^-x is lost beside 1. */
  private static final double LOST = 40;

  private final double theta;
  private final boolean flipped;

  /** 1 - e^-theta, and its logarithm. */
  private final double top;

  private final double logTop;

  /** The polylogarithm of order 1 - d, as a polynomial in z / (1 - z). */
  private final LogPolynomial derivative;

  private Frank(Spec spec, int dimension, double signed) {
    super(spec, dimension);
    theta = Math.min(Math.abs(signed), STRONGEST);
    flipped = signed < 0;
    top = -expm1(-theta);
    logTop = log1mExp(-theta);
    derivative = new LogPolynomial(dimension, 1, (n, k) -> k, k -> k - 1);
  }

  @Override
  int inputs() {
    return dimension == 2 ? 2 : dimension + 2;
  }

  @Override
  void depths(double[] exponentials, int first, double[] depths, int at) {
    if (dimension != 2) {
      mixture(exponentials, first, depths, at);
      return;
    }
    double e = exponentials[first];
    double u = flipped ? -expm1(-e) : exp(-e);
    double uAbove = flipped ? exp(-e) : -expm1(-e);
    double v = exp(-exponentials[first + 1]);
    double vAbove = -expm1(-exponentials[first + 1]);
    double second = conditional(u, uAbove, v, vAbove);
    depths[at] = e;
    // The copula is the same upside down, which gives 1 - u with all its digits.
    depths[at + 1] = second <= 0.5 ? -log(second) : -log1p(-conditional(uAbove, u, vAbove, v));
  }

  /** The v quantile of the second variable given the first; each comes with its complement. */
  private double conditional(double u, double uAbove, double v, double vAbove) {
    double weight = v + vAbove * exp(-theta * u);
    double fall = top * (v / weight);
    return fall < 0.5
        ? -log1p(-fall) / theta
        : u + (log(weight) - log(vAbove + v * exp(-theta * uAbove))) / theta;
  }

  private void mixture(double[] exponentials, int first, double[] depths, int at) {
    double level = theta * exp(-exponentials[first]);
    double wait = exponentials[first + 1];
    // Where the count V is too large for its floor to matter, it is e^level times the wait.
    boolean huge = level > 2.5 * LOST;
    double logCount = huge ? level + log(wait) : log(1 + Math.floor(-wait / log1mExp(-level)));
    double gap = huge ? -theta * expm1(-exponentials[first]) - log(wait) : theta - logCount;
    for (int i = 0; i < dimension; i++) {
      double logOwn = log(exponentials[first + 2 + i]);
      double t = exp(logOwn - logCount);
      boolean tiny = logOwn - logCount < -LOST;
      double logRise = tiny ? logOwn - logCount : log1mExp(-t);
      double above = log1pExp(logTop + (tiny ? gap + logOwn : theta + logRise)) / theta;
      if (above < 0.5) {
        depths[at + i] = -log1p(-above);
      } else {
        double z = top * exp(-t);
        double logRest = z < 0.5 ? log1p(-z) : LogPolynomial.logSum(logRise, -theta - t);
        depths[at + i] = -log(-logRest / theta);
      }
    }
  }

  private double logZ(double[] u) {
    double sum = logTop;
    for (double value : u) {
      sum += log1mExp(-theta * value) - logTop;
    }
    return sum;
  }

  /** ln(1 &minus; z), also where z rounds to 1. */
  private double logRest(double[] u) {
    double least = Arrays.stream(u).min().orElseThrow();
    if (theta * least < LOST) {
      return log1mExp(logZ(u));
    }
    double atOne = exp(-theta * (1 - least));
    double sum = atOne;
    for (double value : u) {
      sum += exp(-theta * (value - least)) - atOne;
    }
    return log(sum) - theta * least;
  }

  @Override
  double cdfInside(double[] u) {
    return flipped ? log1pExp(theta * (u[0] + u[1] - 1) + logZ(u)) / theta : -logRest(u) / theta;
  }

  @Override
  boolean hasDensity() {
    return theta <= SHARPEST;
  }

  @Override
  double logDensityAt(double[] depths) {
    double[] u = new double[dimension];
    double sum = (dimension - 1) * log(theta);
    for (int i = 0; i < dimension; i++) {
      // The density is flat at the edges, so this floor changes nothing but spares a 0/0.
      u[i] = Math.max(1e-200, flipped && i == 0 ? -expm1(-depths[i]) : exp(-depths[i]));
      sum -= theta * u[i] + log1mExp(-theta * u[i]);
    }
    return sum + derivative.logAt(logZ(u) - logRest(u));
  }

  @Override
  double tau(int i, int j) {
    return (flipped ? -1 : 1) * FrankTau.of(theta);
  }

  @Override
  double tailDependence(int i, int j, boolean upper) {
    return 0;
  }

  /** {@code frank(theta|kendall)}. */
  @AutoService(CopulaFamily.class)
  public static final class Provider implements CopulaFamily {
    private static final Parameter THETA =
        Parameter.closed("theta", -Limits.HUGE, Limits.HUGE).withAlternative("kendall");

    @Override
    public String id() {
      return "frank";
    }

    @Override
    public String description() {
      return "Dependence in the middle, and little in either tail";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(THETA);
    }

    @Override
    public Copula create(Spec spec, List<String> names) {
      double theta =
          spec.has("kendall")
              ? FrankTau.theta(Require.within("kendall of frank", spec.number("kendall"), -1, 1))
              : THETA.read(spec);
      if (theta < 0 && names.size() > 2) {
        throw new IllegalArgumentException(
            "theta or kendall of frank can be negative for 2 variables, but not for "
                + names.size());
      }
      return Math.abs(theta) < WEAKEST || names.size() == 1
          ? new Independent(spec, names.size())
          : new Frank(spec, names.size(), theta);
    }

    @Override
    public Optional<Spec> fromKendall(double[][] kendall) {
      return withMeanTau(id(), kendall, kendall.length == 2 ? -1 : 0);
    }
  }
}

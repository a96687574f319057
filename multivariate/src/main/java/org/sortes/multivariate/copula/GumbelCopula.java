package org.sortes.multivariate.copula;

import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.expm1;
import static org.sortes.kernels.Elementary.log;
import static org.sortes.kernels.Elementary.log1p;
import static org.sortes.kernels.Elementary.sinPi;
import static org.sortes.numerics.special.Logarithms.LOG_2;
import static org.sortes.numerics.special.Logarithms.logRatio;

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
 * C(u) = exp(&minus;(&Sigma;(&minus;ln u<sub>i</sub>)<sup>&theta;</sup>)<sup>1/&theta;</sup>), for
 * &theta; &ge; 1. High values come together.
 *
 * <p>By Marshall and Olkin (1988) each depth is (E<sub>i</sub>/V)<sup>&alpha;</sup>, where &alpha;
 * = 1/&theta; and V is a positive stable variable of that index. Kanter's (1975) formula makes V
 * from the first two inputs. V overflows for large &theta;, so only &alpha; ln V is formed.
 */
public final class GumbelCopula extends Archimedean {
  private final double theta;
  private final double alpha;

  /** 1 - alpha, with all its digits. */
  private final double rest;

  private final LogPolynomial derivative;

  private GumbelCopula(Spec spec, int dimension, double theta) {
    super(spec, dimension);
    this.theta = Math.min(theta, STRONGEST);
    alpha = 1 / this.theta;
    rest = (this.theta - 1) / this.theta;
    derivative = new LogPolynomial(dimension, alpha, (n, k) -> (n - k) + rest * k, k -> alpha);
  }

  @Override
  int inputs() {
    return dimension + 2;
  }

  @Override
  void depths(double[] exponentials, int first, double[] depths, int at) {
    double angle = exp(-exponentials[first]);
    double complement = -expm1(-exponentials[first]);
    double logPower =
        alpha * logSine(alpha * angle, rest + alpha * complement)
            + rest * logSine(rest * angle, alpha + rest * complement)
            - logSine(angle, complement)
            - rest * log(exponentials[first + 1]);
    for (int i = 0; i < dimension; i++) {
      depths[at + i] = exp(alpha * log(exponentials[first + 2 + i]) - logPower);
    }
  }

  /** ln sin(&pi;x), given x and 1 &minus; x. */
  private static double logSine(double x, double complement) {
    return log(sinPi(Math.max(Double.MIN_NORMAL, Math.min(0.5, Math.min(x, complement)))));
  }

  /** ln &Sigma;(depth / greatest depth)<sup>&theta;</sup>. */
  private double logSum(double[] depths, int deepest) {
    double others = 0;
    for (int i = 0; i < depths.length; i++) {
      others += i == deepest ? 0 : exp(theta * logRatio(depths[i], depths[deepest]));
    }
    return log1p(others);
  }

  @Override
  double cdfInside(double[] u) {
    double[] depths = depthsOf(u);
    int deepest = indexOfGreatest(depths);
    return u[deepest] * exp(-depths[deepest] * expm1(alpha * logSum(depths, deepest)));
  }

  @Override
  boolean hasDensity() {
    return theta <= SHARPEST;
  }

  @Override
  double logDensityAt(double[] depths) {
    int deepest = indexOfGreatest(depths);
    double logSum = logSum(depths, deepest);
    double logNorm = log(depths[deepest]) + alpha * logSum;
    double sum = derivative.logAt(logNorm) - exp(logNorm) + dimension * (log(theta) - logSum);
    for (double depth : depths) {
      sum += theta * logRatio(depth, depths[deepest]) - log(depth) + depth;
    }
    return sum;
  }

  @Override
  double tau(int i, int j) {
    return rest;
  }

  @Override
  double tailDependence(int i, int j, boolean upper) {
    return upper ? -2 * expm1(-rest * LOG_2) : 0;
  }

  /** {@code gumbel(theta|kendall)}. */
  @AutoService(CopulaFamily.class)
  public static final class Provider implements CopulaFamily {
    private static final Parameter THETA =
        Parameter.closed("theta", 1, Limits.HUGE).withAlternative("kendall");

    @Override
    public String id() {
      return "gumbel";
    }

    @Override
    public String description() {
      return "High values come together, and low ones do not";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(THETA);
    }

    @Override
    public Copula create(Spec spec, List<String> names) {
      double theta =
          spec.has("kendall")
              ? 1 / (1 - Require.probability("kendall of gumbel", spec.number("kendall")))
              : THETA.read(spec);
      return theta == 1
          ? new Independent(spec, names.size())
          : new GumbelCopula(spec, names.size(), theta);
    }

    @Override
    public Optional<Spec> fromKendall(double[][] kendall) {
      return withMeanTau(id(), kendall, 0);
    }
  }
}

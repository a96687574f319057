package org.sortes.multivariate.copula;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.sortes.api.Spec;
import org.sortes.api.internal.Require;
import org.sortes.api.internal.Text;
import org.sortes.api.internal.Vectors;
import org.sortes.multivariate.vector.Repair;
import org.sortes.numerics.linear.Cholesky;
import org.sortes.numerics.linear.Covariance;
import org.sortes.numerics.linear.IndefiniteMatrixException;

/** How a spec states the dependence of a Gaussian or t copula: for all pairs, or as a matrix. */
enum Measure {
  /** The correlation &rho; of the scores. */
  CORRELATION,
  /** Spearman's rank correlation, (6/&pi;) asin(&rho;/2), for the Gaussian only. */
  SPEARMAN,
  /** Kendall's tau, (2/&pi;) asin &rho;. */
  KENDALL;

  private static final double ROUNDING = 1e-8;

  /** A fitted matrix that has no density is moved this share of the way to independence. */
  private static final double SHRINK = 1e-4;

  static Measure givenIn(Spec spec, List<Measure> offered) {
    List<Measure> given = offered.stream().filter(each -> spec.has(each.parameter())).toList();
    if (given.size() != 1) {
      throw new IllegalArgumentException(
          spec.id()
              + " takes exactly one of "
              + offered.stream().map(Measure::parameter).collect(Collectors.joining(", ")));
    }
    return given.get(0);
  }

  String parameter() {
    return name().toLowerCase(Locale.ROOT);
  }

  String matrixName() {
    return "the " + parameter() + " matrix";
  }

  double toCorrelation(double value) {
    if (this == CORRELATION || Math.abs(value) == 1) {
      return value;
    }
    return this == KENDALL
        ? StrictMath.sin(Math.PI / 2 * value)
        : 2 * StrictMath.sin(Math.PI / 6 * value);
  }

  double ofCorrelation(double rho) {
    if (this == CORRELATION || Math.abs(rho) == 1) {
      return rho;
    }
    return this == KENDALL
        ? StrictMath.asin(rho) / (Math.PI / 2)
        : StrictMath.asin(rho / 2) / (Math.PI / 6);
  }

  double[][] ofCorrelations(double[][] matrix) {
    return Arrays.stream(matrix)
        .map(row -> Arrays.stream(row).map(this::ofCorrelation).toArray())
        .toArray(double[][]::new);
  }

  /** The spec's values as a symmetric matrix with a unit diagonal. */
  double[][] given(Spec spec, List<String> names) {
    return CORRELATION.read(spec, this, names);
  }

  /** The correlations of the scores that the spec's values stand for. */
  double[][] correlations(Spec spec, List<String> names) {
    return read(spec, this, names);
  }

  private double[][] read(Spec spec, Measure stated, List<String> names) {
    String name = stated.parameter();
    int size = names.size();
    if (!spec.isList(name)) {
      double common = toCorrelation(Require.within(name, spec.number(name), -1, 1));
      double[][] matrix = new double[size][size];
      for (int i = 0; i < size; i++) {
        Arrays.fill(matrix[i], common);
        matrix[i][i] = 1;
      }
      return matrix;
    }
    double[][] matrix = spec.matrix(name);
    Covariance checked = new Covariance(stated.matrixName(), matrix, names);
    for (int i = 0; i < size; i++) {
      if (Math.abs(checked.variance(i) - 1) > ROUNDING) {
        throw Require.outside(
            name + " of " + Text.quoted(names.get(i)) + " with itself", matrix[i][i], "1");
      }
      matrix[i][i] = 1;
      for (int j = 0; j < i; j++) {
        double value = (matrix[i][j] + matrix[j][i]) / 2;
        if (Math.abs(value) > 1 + ROUNDING) {
          String pair = Text.quoted(names.get(j)) + " and " + Text.quoted(names.get(i));
          throw Require.outside(name + " of " + pair, value, "in [-1, 1]");
        }
        matrix[i][j] = toCorrelation(Math.max(-1, Math.min(1, value)));
        matrix[j][i] = matrix[i][j];
      }
    }
    return matrix;
  }

  /** Gives a spec these taus to six decimals, or the nearest with which it has a density. */
  static Spec fitted(Spec spec, double[][] kendall) {
    List<String> names = Vectors.names(kendall.length);
    Spec plain = withKendall(spec, kendall, 1e6);
    double[][] correlations = KENDALL.correlations(plain, names);
    try {
      if (!Cholesky.of(KENDALL.matrixName(), correlations, names).isSingular()) {
        return plain;
      }
    } catch (IndefiniteMatrixException indefinite) {
      correlations = Repair.nearest(new Covariance(KENDALL.matrixName(), correlations, names));
    }
    for (int i = 0; i < correlations.length; i++) {
      for (int j = 0; j < correlations.length; j++) {
        correlations[i][j] *= i == j ? 1 : 1 - SHRINK;
      }
    }
    return withKendall(spec, KENDALL.ofCorrelations(correlations), 1e8);
  }

  private static Spec withKendall(Spec spec, double[][] kendall, double perUnit) {
    double[][] rounded =
        Arrays.stream(kendall)
            .map(
                row ->
                    Arrays.stream(row).map(t -> Math.rint(t * perUnit) / perUnit + 0.0).toArray())
            .toArray(double[][]::new);
    return rounded.length == 2
        ? spec.with(KENDALL.parameter(), rounded[0][1])
        : spec.with(KENDALL.parameter(), rounded);
  }
}

package org.sortes.multivariate.copula;

import java.util.List;
import org.sortes.api.RandomVector;
import org.sortes.api.Spec;
import org.sortes.distributions.StudentT;
import org.sortes.multivariate.vector.Elliptical;
import org.sortes.multivariate.vector.Limits;
import org.sortes.multivariate.vector.Repair;
import org.sortes.numerics.linear.Cholesky;
import org.sortes.numerics.linear.Covariance;
import org.sortes.numerics.linear.IndefiniteMatrixException;

/** The Gaussian or the t copula: that of a multivariate normal or t, which is its scores. */
final class EllipticalCopula extends BuiltInCopula {
  private final double df;
  private final double[][] correlations;
  private final Elliptical scores;
  private final List<String> notes;

  private EllipticalCopula(
      Spec spec, double df, Measure measure, List<String> names, List<String> notes) {
    super(spec, names.size());
    this.df = df;
    this.notes = notes;
    correlations = measure.correlations(spec, names);
    Cholesky factor = Cholesky.of(measure.matrixName(), correlations, names);
    scores = new Elliptical(df, new double[dimension], correlations, factor, List.of());
  }

  /** The copula of a spec that gives one of these measures, repaired if it needs and asks that. */
  static EllipticalCopula of(Spec given, double df, List<Measure> offered, List<String> names) {
    Limits.dimension(names.size(), 1);
    Measure measure = Measure.givenIn(given, offered);
    boolean repair = Repair.isAskedBy(given);
    Spec spec = given.without(Repair.PARAMETER.name());
    try {
      return new EllipticalCopula(spec, df, measure, names, List.of());
    } catch (IndefiniteMatrixException indefinite) {
      if (!repair) {
        throw Repair.refusal(fault(spec, measure, names, indefinite));
      }
      Covariance wanted =
          new Covariance(measure.matrixName(), measure.correlations(spec, names), names);
      // The copula is made from the matrix that it shows, so that its spec gives the same bits.
      double[][] shown = measure.ofCorrelations(Repair.nearest(wanted));
      String note = Repair.note(measure.parameter(), indefinite, shown);
      return new EllipticalCopula(
          spec.with(measure.parameter(), shown), df, measure, names, List.of(note));
    }
  }

  private static String fault(
      Spec spec, Measure measure, List<String> names, IndefiniteMatrixException converted) {
    try {
      Cholesky.of(measure.matrixName(), measure.given(spec, names), names);
    } catch (IndefiniteMatrixException asGiven) {
      return String.valueOf(asGiven.getMessage());
    }
    return measure.matrixName()
        + " is positive semi-definite, but no "
        + spec.id()
        + " copula has it: the correlations that it converts to for "
        + converted.culprits()
        + " are impossible together";
  }

  @Override
  public RandomVector scores() {
    return scores;
  }

  @Override
  public List<String> notes() {
    return notes;
  }

  @Override
  double cdfInside(double[] u) {
    return EllipticalCdf.at(u, df, correlations, scores.margins().get(0));
  }

  @Override
  double tau(int i, int j) {
    return Measure.KENDALL.ofCorrelation(correlations[i][j]);
  }

  /** Embrechts, McNeil and Straumann (2002). Both tails are alike. */
  @Override
  double tailDependence(int i, int j, boolean upper) {
    double rho = correlations[i][j];
    if (df == Elliptical.NORMAL) {
      return rho == 1 ? 1 : 0;
    }
    return 2 * StudentT.of(df + 1).survival(Math.sqrt((df + 1) * (1 - rho) / (1 + rho)));
  }
}

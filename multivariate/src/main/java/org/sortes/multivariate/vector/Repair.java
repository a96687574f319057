package org.sortes.multivariate.vector;

import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.jspecify.annotations.Nullable;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.api.internal.Text;
import org.sortes.numerics.linear.Covariance;
import org.sortes.numerics.linear.IndefiniteMatrixException;

/**
 * The valid correlation matrix that is nearest to a given one, in the sum of squared differences
 * (Higham 2002).
 *
 * <p>It is the given matrix with some diagonal y added and its negative eigenvalues set to zero.
 * Higham's alternating projections find that y by gradient steps on the dual problem (Malick 2004).
 * Here the steps have Nesterov's momentum, restarted when it points the wrong way. Hipparchus'
 * eigenvalues use only arithmetic and square roots, so the bits are the same everywhere.
 */
public final class Repair {
  /** The parameter by which a spec asks for a repair. */
  public static final Parameter PARAMETER = Parameter.other("repair");

  /** Each step finds all the eigenvectors, and a repair of this size takes some seconds. */
  private static final int MAX_DIMENSION = 256;

  private static final int MAX_STEPS = 500;
  private static final double TOLERANCE = 1e-11;

  private Repair() {}

  /** Whether a spec has {@code repair=true}. */
  public static boolean isAskedBy(Spec spec) {
    String word = spec.has(PARAMETER.name()) ? spec.text(PARAMETER.name()) : "false";
    if (!word.equals("true") && !word.equals("false")) {
      throw new IllegalArgumentException(
          "repair must be true or false, but is " + Text.quoted(word));
    }
    return word.equals("true");
  }

  /** The refusal of a matrix that a repair would mend. */
  public static IllegalArgumentException refusal(@Nullable String fault) {
    return new IllegalArgumentException(
        fault + "; repair=true in the spec takes the nearest valid matrix");
  }

  /** What the user is told of a repair. */
  public static String note(String parameter, IndefiniteMatrixException fault, double[][] matrix) {
    String spec = Spec.of("m").with(parameter, matrix).toString();
    return "the entries for "
        + fault.culprits()
        + " were impossible together, so the matrix was repaired to "
        + spec.substring("m(".length(), spec.length() - 1);
  }

  /** The matrix with the same variances and the nearest valid correlations. */
  public static double[][] nearest(Covariance given) {
    int size = given.size();
    if (size > MAX_DIMENSION) {
      throw new IllegalArgumentException(
          "a matrix can be repaired for at most " + MAX_DIMENSION + " variables, not " + size);
    }
    double[] added = new double[size];
    double[] ahead = new double[size];
    for (int step = 0, run = 0; step < MAX_STEPS; step++) {
      double[][] positive = positivePart(given, ahead);
      double[] next = new double[size];
      double worst = 0;
      double progress = 0;
      for (int i = 0; i < size; i++) {
        double gradient = 1 - positive[i][i];
        next[i] = ahead[i] + gradient;
        worst = Math.max(worst, Math.abs(gradient));
        progress += gradient * (next[i] - added[i]);
      }
      if (worst < TOLERANCE) {
        return rescaled(positive, given);
      }
      run = progress < 0 ? 0 : run + 1;
      for (int i = 0; i < size; i++) {
        ahead[i] = next[i] + run / (run + 3.0) * (next[i] - added[i]);
      }
      added = next;
    }
    throw tooFar();
  }

  private static IllegalArgumentException tooFar() {
    return new IllegalArgumentException("the matrix is too far from a valid one to be repaired");
  }

  private static double[][] positivePart(Covariance given, double[] added) {
    int size = added.length;
    double[][] matrix = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        matrix[i][j] = given.correlation(i, j) + (i == j ? added[i] : 0);
        if (!(Math.abs(matrix[i][j]) < 1e6)) {
          throw tooFar();
        }
      }
    }
    EigenDecompositionSymmetric eigen =
        new EigenDecompositionSymmetric(new Array2DRowRealMatrix(matrix, false));
    double[][] positive = new double[size][size];
    for (int k = 0; k < size && eigen.getEigenvalue(k) > 0; k++) {
      double[] vector = eigen.getEigenvector(k).toArray();
      for (int i = 0; i < size; i++) {
        double weight = eigen.getEigenvalue(k) * vector[i];
        for (int j = 0; j <= i; j++) {
          positive[i][j] += weight * vector[j];
        }
      }
    }
    return positive;
  }

  /** Scaling, unlike setting the diagonal, keeps the lower triangle that it gets semi-definite. */
  private static double[][] rescaled(double[][] positive, Covariance given) {
    int size = positive.length;
    double[][] matrix = new double[size][size];
    for (int i = 0; i < size; i++) {
      matrix[i][i] = given.variance(i);
      for (int j = 0; j < i; j++) {
        double correlation = positive[i][j] / Math.sqrt(positive[i][i] * positive[j][j]);
        matrix[i][j] = Math.max(-1, Math.min(1, correlation)) * given.sd(i) * given.sd(j);
        matrix[j][i] = matrix[i][j];
      }
    }
    return matrix;
  }
}

package org.sortes.numerics.linear;

import java.util.List;

/**
 * A covariance matrix seen as standard deviations and correlations, so that no tolerance depends on
 * the units. It reads the caller's matrix and does not copy it. It need not be semi-definite.
 */
public final class Covariance {
  /** Two correlations that differ by no more than this are one that was rounded twice. */
  private static final double ASYMMETRY = 1e-8;

  private static final int LONGEST_NAME = 60;

  private final String what;
  private final double[][] matrix;
  private final List<String> names;

  /** For each variable, the power of two that brings its variance near 1 without rounding. */
  private final double[] scales;

  private final double[] scaledVariances;

  /**
   * Checks that a matrix is square, finite and symmetric up to rounding, with no negative variance.
   *
   * @param what the matrix's name in messages, such as "the covariance"
   * @param names the name in messages of each variable
   */
  public Covariance(String what, double[][] matrix, List<String> names) {
    this.what = what;
    this.matrix = matrix;
    this.names = names;
    int size = names.size();
    scales = new double[size];
    scaledVariances = new double[size];
    requireSquare();
    for (int i = 0; i < size; i++) {
      double variance = matrix[i][i];
      if (!(variance >= 0 && variance <= Double.MAX_VALUE)) {
        throw refusal("has " + variance + " on its diagonal, for " + name(i));
      }
      // Two steps, since a subnormal number reports the exponent of the least normal one.
      double first = Math.scalb(1.0, -(Math.getExponent(variance) >> 1));
      double second = Math.scalb(1.0, -(Math.getExponent(variance * first * first) >> 1));
      scales[i] = variance == 0 ? 1 : first * second;
      scaledVariances[i] = variance * scales[i] * scales[i];
      for (int j = 0; j < i; j++) {
        requireSymmetric(i, j);
      }
    }
  }

  private void requireSquare() {
    int size = names.size();
    for (int i = 0; i == 0 || i < matrix.length; i++) {
      int columns = i < matrix.length ? matrix[i].length : 0;
      if (matrix.length != size || columns != size) {
        throw refusal(
            "must have a row and a column for each of the "
                + size
                + " variables, but is "
                + matrix.length
                + " by "
                + columns);
      }
    }
  }

  private void requireSymmetric(int i, int j) {
    double below = matrix[i][j];
    double above = matrix[j][i];
    if (!Double.isFinite(below) || !Double.isFinite(above)) {
      throw refusal("is not finite for " + name(j) + " and " + name(i));
    }
    double unit = sd(i) * sd(j);
    if (Math.abs(below - above) > ASYMMETRY * unit) {
      throw refusal(
          "is not symmetric: for "
              + name(j)
              + " and "
              + name(i)
              + " it has both "
              + above
              + " and "
              + below);
    }
    if (below != 0 && (matrix[i][i] == 0 || matrix[j][j] == 0)) {
      throw refusal(
          "has " + below + " for " + name(j) + " and " + name(i) + ", of which one has variance 0");
    }
  }

  private IllegalArgumentException refusal(String fault) {
    return new IllegalArgumentException(what + " " + fault);
  }

  String what() {
    return what;
  }

  String name(int i) {
    String name = names.get(i);
    return '"'
        + (name.length() > LONGEST_NAME ? name.substring(0, LONGEST_NAME) + "..." : name)
        + '"';
  }

  /** The number of variables. */
  public int size() {
    return scales.length;
  }

  /** The variance of a variable. */
  public double variance(int i) {
    return matrix[i][i];
  }

  /** The standard deviation of a variable. */
  public double sd(int i) {
    return Math.sqrt(matrix[i][i]);
  }

  /** The correlation of two variables. A constant counts as uncorrelated with the others. */
  public double correlation(int i, int j) {
    if (i == j || scaledVariances[i] == 0 || scaledVariances[j] == 0) {
      return i == j ? 1 : 0;
    }
    int low = Math.min(i, j);
    int high = Math.max(i, j);
    double below = matrix[high][low];
    double mean = below + (matrix[low][high] - below) / 2;
    // The root of a square is exact, so two equal variables have a correlation of exactly 1.
    return mean * scales[low] * scales[high] / Math.sqrt(scaledVariances[i] * scaledVariances[j]);
  }
}

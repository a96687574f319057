package org.sortes.numerics.linear;

/**
 * Sums of multiples of arrays. Every array is read at the index that is written, which is the only
 * form that C2 vectorises. The terms are added from left to right, so no bit depends on that.
 */
final class Columns {
  private Columns() {}

  static void add(double[] sum, int from, int to, double a, double[] x) {
    for (int i = from; i < to; i++) {
      sum[i] += a * x[i];
    }
  }

  /** Adds {@code weights[k] * terms[k]} for each k from {@code first} to {@code last - 1}. */
  static void add(
      double[] sum, int from, int to, double[] weights, double[][] terms, int first, int last) {
    int k = first;
    for (; k + 4 <= last; k += 4) {
      addFour(sum, from, to, weights, terms, k);
    }
    for (; k < last; k++) {
      add(sum, from, to, weights[k], terms[k]);
    }
  }

  /** Writes the sum of the first four terms. */
  static void setFour(double[] sum, int count, double[] weights, double[][] terms) {
    double a = weights[0];
    double b = weights[1];
    double c = weights[2];
    double d = weights[3];
    double[] w = terms[0];
    double[] x = terms[1];
    double[] y = terms[2];
    double[] z = terms[3];
    for (int i = 0; i < count; i++) {
      sum[i] = a * w[i] + b * x[i] + c * y[i] + d * z[i];
    }
  }

  /** Adds the four terms from k on. */
  static void addFour(double[] sum, int from, int to, double[] weights, double[][] terms, int k) {
    double a = weights[k];
    double b = weights[k + 1];
    double c = weights[k + 2];
    double d = weights[k + 3];
    double[] w = terms[k];
    double[] x = terms[k + 1];
    double[] y = terms[k + 2];
    double[] z = terms[k + 3];
    for (int i = from; i < to; i++) {
      sum[i] = sum[i] + a * w[i] + b * x[i] + c * y[i] + d * z[i];
    }
  }
}

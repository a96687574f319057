package org.sortes.kernels;

/**
 * The array forms of the steps of a {@link Transform}. Each is a method of its own, with no lambda
 * in its loop, so that C2 compiles it alone and vectorises it where it can.
 */
final class Loops {
  private Loops() {}

  static void affine(double[] x, int from, int to, double shift, double scale) {
    for (int i = from; i < to; i++) {
      x[i] = shift + scale * x[i];
    }
  }

  static void clamp(
      double[] x, int from, int to, double shift, double scale, double lower, double upper) {
    for (int i = from; i < to; i++) {
      x[i] = Math.max(lower, Math.min(upper, shift + scale * x[i]));
    }
  }

  static void exp(double[] x, int from, int to, double shift, double scale) {
    for (int i = from; i < to; i++) {
      x[i] = Elementary.exp(shift + scale * x[i]);
    }
  }

  static void log(double[] x, int from, int to) {
    for (int i = from; i < to; i++) {
      x[i] = Elementary.log(x[i]);
    }
  }

  static void expm1(double[] x, int from, int to) {
    for (int i = from; i < to; i++) {
      x[i] = Elementary.expm1(x[i]);
    }
  }

  static void sinh(double[] x, int from, int to) {
    for (int i = from; i < to; i++) {
      x[i] = Elementary.sinh(x[i]);
    }
  }

  static void sqrt(double[] x, int from, int to) {
    for (int i = from; i < to; i++) {
      x[i] = Math.sqrt(x[i]);
    }
  }

  static void abs(double[] x, int from, int to) {
    for (int i = from; i < to; i++) {
      x[i] = Math.abs(x[i]);
    }
  }

  static void reciprocal(double[] x, int from, int to) {
    for (int i = from; i < to; i++) {
      x[i] = 1 / x[i];
    }
  }

  static void inverseSquare(double[] x, int from, int to) {
    for (int i = from; i < to; i++) {
      x[i] = 1 / (x[i] * x[i]);
    }
  }

  static void odds(double[] x, int from, int to) {
    for (int i = from; i < to; i++) {
      x[i] = x[i] / (1 - x[i]);
    }
  }

  static void cauchy(double[] x, int from, int to) {
    for (int i = from; i < to; i++) {
      x[i] = Transform.cauchy(x[i]);
    }
  }
}

package org.sortes.distributions.estimation;

import static org.sortes.kernels.Elementary.exp;
import static org.sortes.kernels.Elementary.log1p;

import org.apache.commons.numbers.gamma.LogBeta;

/**
 * The log density of a family at location 0 and scale 1, with its derivatives in the argument z and
 * in a shape k. {@link #at} leaves them in the fields. One instance serves one fit.
 */
abstract class Standard {
  double value;
  double dz;
  double dzz;
  double dk;
  double dzk;
  double dkk;

  /** Sets the shape, and tells whether it is in range. */
  boolean shape(double k) {
    return true;
  }

  /** Throws if an accepted shape shows that there is no maximum. */
  void check(double k) {}

  /** Evaluates, and tells whether z is inside the support. */
  abstract boolean at(double z);

  static final class Logistic extends Standard {
    @Override
    boolean at(double z) {
      double e = exp(-Math.abs(z));
      double r = 1 / (1 + e);
      value = -Math.abs(z) - 2 * log1p(e);
      dz = Math.copySign((1 - e) * r, -z);
      dzz = -2 * e * r * r;
      return true;
    }
  }

  static final class Gumbel extends Standard {
    @Override
    boolean at(double z) {
      double e = exp(-z);
      value = -z - e;
      dz = e - 1;
      dzz = -e;
      return true;
    }
  }

  /** Student's t, with k = ln df. */
  static final class Student extends Standard {
    /** It would take some 1e9 values to tell this from a normal law. */
    private static final double MAX_DF = 1e4;

    private double df;
    private double constant;
    private double slope;
    private double curvature;

    @Override
    boolean shape(double k) {
      df = exp(k);
      double a = df / 2;
      constant = -LogBeta.value(a, 0.5) - k / 2;
      slope = (log1p(1 / df) - 1 / df + DigammaGap.value(a) - DigammaGap.value(a + 0.5)) / 2;
      curvature =
          0.5 / (df * df * (df + 1)) + (DigammaGap.slope(a) - DigammaGap.slope(a + 0.5)) / 4;
      return true;
    }

    @Override
    void check(double k) {
      if (exp(k) > MAX_DF) {
        throw new IllegalArgumentException(
            "the tails are no heavier than a normal law's, so df has no finite estimate");
      }
    }

    @Override
    boolean at(double z) {
      double square = z * z;
      double r = 1 / (df + square);
      double share = square * r;
      double log = log1p(square / df);
      value = constant - 0.5 * (df + 1) * log;
      dz = -(df + 1) * z * r;
      dzz = -(df + 1) * (1 - 2 * share) * r;
      dk = df * (slope - 0.5 * log) + 0.5 * (df + 1) * share;
      dzk = -df * z * r * (share - r);
      dkk = dk + df * df * curvature + 0.5 * share * (df - 1 - df * (df + 1) * r);
      return true;
    }
  }

  /**
   * The GEV, -(1 + k) L - exp(-L) with L = ln(1 + kz) / k, and the GPD, which lacks the last term.
   * Below k = -1 either density is infinite at its end, and so is the likelihood.
   */
  static final class Extreme extends Standard {
    private static final double SERIES = 0.01;
    private static final int TERMS = 9;
    private static final double LAST_SHAPE = -0.995;

    private final boolean maxima;
    private double k;

    Extreme(boolean maxima) {
      this.maxima = maxima;
    }

    @Override
    boolean shape(double k) {
      this.k = k;
      return k > -1;
    }

    @Override
    void check(double k) {
      if (k < LAST_SHAPE) {
        throw new IllegalArgumentException(
            "the data end so abruptly that the likelihood has no maximum with a shape above -1");
      }
    }

    @Override
    boolean at(double z) {
      double u = k * z;
      if (!(u > -1)) {
        return false;
      }
      double r = 1 / (1 + u);
      // b = ln(1 + u) / u and its two derivatives, which cancel near 0.
      double b = 0;
      double b1 = 0;
      double b2 = 0;
      if (Math.abs(u) < SERIES) {
        for (int j = TERMS; j >= 0; j--) {
          b2 = b2 * u + 2 * b1;
          b1 = b1 * u + b;
          b = b * u + (j % 2 == 0 ? 1.0 : -1.0) / (j + 1);
        }
      } else {
        double inverse = 1 / u;
        b = log1p(u) * inverse;
        b1 = (r - b) * inverse;
        b2 = (-r * r - 2 * b1) * inverse;
      }
      double l = z * b;
      double lk = z * z * b1;
      double w = maxima ? exp(-l) : 0;
      double q = w - (1 + k);
      value = -(1 + k) * l - w;
      dz = q * r;
      dzz = -(w + q * k) * r * r;
      dk = q * lk - l;
      dzk = -(w * lk + 1 + q * z * r) * r;
      dkk = q * z * z * z * b2 - (2 + w * lk) * lk;
      return true;
    }
  }
}

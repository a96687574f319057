package org.sortes.processes.internal;

import org.sortes.kernels.Elementary;

/**
 * The likelihood of a Hawkes process, by Ozaki's recursion (1979), in time proportional to the
 * events. With baseline &mu;, jump &alpha; and decay &beta; it is
 *
 * <pre>
 * &Sigma; ln(&mu; + &alpha; A(i)) &minus; &mu; T &minus; &alpha; K
 * A(i) = &Sigma; exp(&minus;&beta; (t(i) &minus; t(j)))   over the earlier events j
 * K    = &Sigma; (1 &minus; exp(&minus;&beta; (T &minus; t(j)))) / &beta;
 * </pre>
 *
 * <p>It holds A and K for one decay at a time, and belongs to one thread.
 */
public final class Excitation {
  /** exp(-x) is taken as zero from here on, which keeps the sums clear of subnormal numbers. */
  private static final double FADED = 600;

  /** From here on, exp(-x) is lost beside 1. */
  private static final double SPENT = 45;

  private final double[] events;
  private final double until;
  private final double length;
  private final double[] felt;
  private double decay;
  private double mass;

  /** The events are in order, and are not copied. */
  public Excitation(double[] events, double from, double until) {
    this.events = events;
    this.until = until;
    length = until - from;
    felt = new double[events.length];
  }

  /** Computes A and K. */
  public void setDecay(double value) {
    if (value == decay) {
      return;
    }
    decay = value;
    for (int i = 1, tied = 1; i < events.length; i++) {
      double gap = events[i] - events[i - 1];
      felt[i] = gap == 0 ? felt[i - 1] : fade(gap) * (felt[i - 1] + tied);
      tied = gap == 0 ? tied + 1 : 1;
    }
    double sum = 0;
    int j = events.length - 1;
    for (; j >= 0 && decay * (until - events[j]) < SPENT; j--) {
      sum -= Elementary.expm1(-decay * (until - events[j]));
    }
    mass = (sum + (j + 1)) / decay;
  }

  private double fade(double age) {
    return decay * age < FADED ? Elementary.exp(-decay * age) : 0;
  }

  /** A(i). */
  public double felt(int event) {
    return felt[event];
  }

  /** K. */
  public double mass() {
    return mass;
  }

  /** The log-likelihood at the present decay. */
  public double logLikelihood(double baseline, double jump) {
    double sum = 0;
    for (double a : felt) {
      sum += Elementary.log(baseline + jump * a);
    }
    return sum - baseline * length - jump * mass;
  }

  /**
   * The gradient in the logarithms of baseline, jump and decay, which is row 3, below the observed
   * information on the same scale. Both are free of the unit of time.
   */
  public double[][] derivatives(double baseline, double jump) {
    double[][] result = new double[4][3];
    double[] gradient = result[3];
    double bend = 0; // The second derivative in the decay, but for the products of first ones.
    double first =
        0; // The sums of x exp(-x) and of x² exp(-x) over the ages x in units of 1/decay.
    double second = 0;
    double[] share = new double[3];
    for (int i = 0; i < events.length; i++) {
      double gap = i == 0 ? 0 : events[i] - events[i - 1];
      double x = Math.min(FADED, decay * gap);
      double fade = fade(gap);
      second = fade * (second + 2 * x * first) + x * x * felt[i];
      first = fade * first + x * felt[i];
      double scale = 1 / (baseline + jump * felt[i]);
      share[0] = baseline * scale;
      share[1] = jump * felt[i] * scale;
      share[2] = -jump * first * scale;
      bend += jump * second * scale;
      for (int j = 0; j < 3; j++) {
        gradient[j] += share[j];
        for (int k = 0; k <= j; k++) {
          result[j][k] += share[j] * share[k];
        }
      }
    }
    double tailFirst = 0;
    double tailSecond = 0;
    for (int j = events.length - 1; j >= 0 && decay * (until - events[j]) < SPENT; j--) {
      double x = decay * (until - events[j]);
      double term = x * Elementary.exp(-x) / decay;
      tailFirst += term;
      tailSecond += x * term;
    }
    // decay dK/d(decay) = tailFirst - K, and decay² d²K/d(decay)² = 2 (K - tailFirst) - tailSecond.
    gradient[0] -= baseline * length;
    gradient[1] -= jump * mass;
    gradient[2] -= jump * (tailFirst - mass);
    result[2][1] -= gradient[2];
    result[2][2] -= bend - jump * (2 * (mass - tailFirst) - tailSecond);
    for (int j = 0; j < 3; j++) {
      for (int k = 0; k < j; k++) {
        result[k][j] = result[j][k];
      }
    }
    return result;
  }
}

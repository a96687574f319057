package org.sortes.gof.empirical;

import java.util.Arrays;
import org.sortes.distributions.estimation.Observations;

/**
 * Maximises the likelihood of intervals over all distribution functions, by turns of the iterative
 * convex minorant algorithm and of EM (Wellner and Zhan 1997). EM alone needs thousands of turns to
 * empty a step, and the other alone is slow where values are exact.
 */
final class ConvexMinorant {
  /** The log-likelihood of each observation ends within this of its maximum. */
  private static final double TOLERANCE = 1e-9;

  private static final int MAX_TURNS = 500;
  private static final int MAX_HALVINGS = 10;

  private final Observations data;
  private final int[] from;
  private final int[] to;
  private final int steps;
  private final double[] slope;
  private final double[] curvature;
  private double[] levels;

  private ConvexMinorant(Observations data, int[] from, int[] to, int steps) {
    this.data = data;
    this.from = from;
    this.to = to;
    this.steps = steps;
    slope = new double[steps + 1];
    curvature = new double[steps + 1];
    levels = new double[steps + 1];
    Arrays.setAll(levels, j -> (double) j / steps);
  }

  /** The levels, from 0 to 1, that maximise the sum of count ln(level[to] - level[from]). */
  static double[] maximise(Observations data, int[] from, int[] to, int steps) {
    ConvexMinorant search = new ConvexMinorant(data, from, to, steps);
    for (int turn = 0; turn < MAX_TURNS && search.selfConsistency() > TOLERANCE; turn++) {
      search.isotonicStep();
    }
    return search.levels;
  }

  private void differentiate() {
    Arrays.fill(slope, 0);
    Arrays.fill(curvature, 0);
    for (int i = 0; i < from.length; i++) {
      double p = Math.max(levels[to[i]] - levels[from[i]], 0x1p-60);
      double pull = (double) data.count(i) / p;
      slope[to[i]] += pull;
      slope[from[i]] -= pull;
      curvature[to[i]] += pull / p;
      curvature[from[i]] += pull / p;
    }
  }

  /** The EM step. It returns the most by which it would raise a mass, as a share of that mass. */
  private double selfConsistency() {
    differentiate();
    double factor = 0;
    double most = 0;
    double before = 0;
    for (int j = 0; j < steps; j++) {
      factor -= slope[j] / (double) data.size();
      most = Math.max(most, factor - 1);
      double mass = levels[j + 1] - before;
      before = levels[j + 1];
      levels[j + 1] = levels[j] + mass * factor;
    }
    double total = levels[steps];
    Arrays.setAll(levels, j -> levels[j] / total);
    return most;
  }

  /** Newton's step with the diagonal of the Hessian, made increasing, and halved until it gains. */
  private void isotonicStep() {
    differentiate();
    double[] target = poolAdjacentViolators();
    for (int halvings = 0; halvings < MAX_HALVINGS; halvings++) {
      double gain = 0;
      for (int i = 0; i < from.length; i++) {
        double p = levels[to[i]] - levels[from[i]];
        gain += (double) data.count(i) * StrictMath.log((target[to[i]] - target[from[i]]) / p);
      }
      if (gain > 0) {
        levels = target;
        return;
      }
      Arrays.setAll(target, j -> (target[j] + levels[j]) / 2);
    }
  }

  /** The blocks are kept at the front of the two arrays of derivatives, which are used up. */
  private double[] poolAdjacentViolators() {
    int[] last = new int[steps];
    int blocks = 0;
    for (int j = 1; j < steps; j++) {
      double weight = curvature[j];
      double mean = levels[j] + slope[j] / weight;
      while (blocks > 0 && slope[blocks - 1] >= mean) {
        blocks--;
        weight += curvature[blocks];
        mean += (slope[blocks] - mean) * curvature[blocks] / weight;
      }
      slope[blocks] = mean;
      curvature[blocks] = weight;
      last[blocks++] = j;
    }
    double[] target = new double[steps + 1];
    for (int block = 0, j = 1; block < blocks; j = last[block++] + 1) {
      Arrays.fill(target, j, last[block] + 1, Math.max(0, Math.min(1, slope[block])));
    }
    target[steps] = 1;
    return target;
  }
}

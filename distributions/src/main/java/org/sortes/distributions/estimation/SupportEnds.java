package org.sortes.distributions.estimation;

import static org.sortes.kernels.Elementary.log;

import java.util.Arrays;
import org.sortes.api.Distribution;

/** Which parameters move the ends of the support, found by moving each a little. */
final class SupportEnds {
  static final int LOWER = 0;
  static final int UPPER = 1;

  /**
   * If the probability within d of a moving end is of the order d^a, the information is finite only
   * for a above 2 (Smith 1985). The margin is for the error in measuring a.
   */
  private static final double LEAST_REGULAR_ORDER = 2.001;

  private final Distribution distribution;
  private final int[] open;

  /** For each side and parameter, how fast the end moves with it. */
  private final double[][] slopes;

  /** For each parameter, whether a small change takes whole numbers to others that are not. */
  private final boolean[] leavesWholeNumbers;

  SupportEnds(Model model, double[] values, int[] open) {
    this.open = open;
    distribution = model.distribution(values);
    slopes = new double[2][values.length];
    leavesWholeNumbers = new boolean[values.length];
    boolean bounded = Double.isFinite(end(LOWER)) || Double.isFinite(end(UPPER));
    if (distribution.isDiscrete() || (bounded && distribution.circularPeriod().isEmpty())) {
      for (int i : open) {
        double step = model.slot(i).isWhole() ? 1 : 1e-7 * (values[i] == 0 ? 1 : values[i]);
        if (!probe(model, values, i, step)) {
          probe(model, values, i, -step);
        }
      }
    }
  }

  private boolean probe(Model model, double[] values, int i, double step) {
    Distribution moved;
    try {
      moved = model.distribution(Model.with(values, i, values[i] + step));
    } catch (IllegalArgumentException outOfRange) {
      return false;
    }
    for (int side = LOWER; side <= UPPER; side++) {
      double slope = (end(moved, side) - end(side)) / ((values[i] + step) - values[i]);
      slopes[side][i] = Double.isFinite(slope) ? slope : 0;
    }
    leavesWholeNumbers[i] =
        distribution.kind() == Distribution.Kind.INTEGER
            && moved.kind() == Distribution.Kind.DISCRETE;
    return true;
  }

  static double end(Distribution distribution, int side) {
    return side == LOWER ? distribution.lowerBound() : distribution.upperBound();
  }

  double end(int side) {
    return end(distribution, side);
  }

  /** Tells whether a real parameter is in effect a whole number, as a shift of counts is. */
  boolean leavesWholeNumbers(int i) {
    return leavesWholeNumbers[i];
  }

  /** Tells whether an end keeps step with one parameter, and with no other that is open. */
  boolean isEnd(int side, int i) {
    return !distribution.isDiscrete()
        && Math.abs(slopes[side][i] - 1) < 1e-3
        && Arrays.stream(open).allMatch(j -> j == i || slopes[side][j] == 0);
  }

  /** For each parameter, whether it moves an end at which the density stops too abruptly. */
  boolean[] irregular() {
    boolean[] irregular = new boolean[leavesWholeNumbers.length];
    for (int side = LOWER; side <= UPPER; side++) {
      for (int i : open) {
        irregular[i] |= slopes[side][i] != 0 && isAbrupt(side);
      }
    }
    return irregular;
  }

  private boolean isAbrupt(int side) {
    if (distribution.isDiscrete()) {
      return true;
    }
    double end = end(side);
    double inward = 1e-6 * (distribution.quantile(side == LOWER ? 0.25 : 0.75) - end);
    double near = distribution.logDensity(end + inward);
    double order = 1 + (distribution.logDensity(end + 2 * inward) - near) / log(2);
    return near > Double.NEGATIVE_INFINITY && !(order > LEAST_REGULAR_ORDER);
  }
}

package org.sortes.gof.core;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import org.sortes.api.Distribution;
import org.sortes.api.internal.Text;
import org.sortes.distributions.estimation.Observations;

/** The points {@code origin + k * step} to which continuous values were rounded. */
record RoundingGrid(double origin, double step) {
  /** The multiples of the step, unless all the data lie on a shifted grid, as class marks do. */
  static RoundingGrid of(double[] data, double step) {
    RoundingGrid multiples = new RoundingGrid(0, step);
    RoundingGrid shifted = new RoundingGrid(Math.IEEEremainder(data[0], step), step);
    return !multiples.holds(data[0]) && Arrays.stream(data).allMatch(shifted::holds)
        ? shifted
        : multiples;
  }

  static void requireSpreadOut(Distribution distribution) {
    if (distribution.isDiscrete()) {
      throw new IllegalArgumentException(
          "a rounding applies only to a continuous distribution, unlike " + distribution);
    }
  }

  double round(double x) {
    double steps = (x - origin) / step;
    return Math.abs(steps) < 0x1p52 ? origin + Math.rint(steps) * step : x;
  }

  private boolean holds(double x) {
    return Math.abs(x - round(x)) <= 1e-6 * step + 4 * Math.ulp(x);
  }

  /** A warning if the data are not rounded as the user said. */
  Optional<String> mismatch(double[] data) {
    double[] off = Arrays.stream(data).filter(x -> !holds(x)).toArray();
    return off.length == 0
        ? Optional.empty()
        : Optional.of(
            "%s of the %s values, such as %s, are not multiples of the stated rounding %s"
                .formatted(off.length, data.length, Text.of(off[0]), Text.of(step)));
  }

  /**
   * Fits rounded values. Rounding can put one on an end of the support, as a 0 among waiting times,
   * where it has no likelihood. If the fit fails, the least values and then the greatest too are
   * moved a quarter step inward.
   */
  Model fit(double[] values, Function<Observations, Model> fit) {
    try {
      return fit.apply(Observations.of(values));
    } catch (IllegalArgumentException asGiven) {
      double min = Arrays.stream(values).min().orElseThrow();
      double max = Arrays.stream(values).max().orElseThrow();
      for (double top : new double[] {max, max - step / 4}) {
        try {
          return fit.apply(
              Observations.of(
                  Arrays.stream(values)
                      .map(x -> x == min ? min + step / 4 : x == max ? top : x)
                      .toArray()));
        } catch (IllegalArgumentException moved) {
          asGiven.addSuppressed(moved);
        }
      }
      throw asGiven;
    }
  }

  /** Moves each value on or past an end of the support to the middle of what it may stand for. */
  double[] inside(double[] values, Distribution distribution) {
    double lower = distribution.lowerBound();
    double upper = distribution.upperBound();
    double[] moved = values.clone();
    for (int i = 0; i < moved.length; i++) {
      if ((moved[i] <= lower || moved[i] >= upper) && distribution.mass(moved[i]) == 0) {
        double from = Math.max(moved[i] - step / 2, lower);
        double to = Math.min(moved[i] + step / 2, upper);
        moved[i] = from < to ? from + (to - from) / 2 : moved[i];
      }
    }
    return moved;
  }
}

package org.sortes.gof.core;

import java.util.Arrays;
import org.sortes.api.Distribution;
import org.sortes.distributions.estimation.Observations;

/**
 * Fits a family to the intervals that rounded values stand for, by turns of imputing the unrounded
 * values and refitting to them, as in the EM algorithm.
 *
 * <p>Rounding biases the plain estimate: a variance, for one, by Sheppard's step^2/12. Resamples
 * drawn from it would carry that bias twice and the data only once, so they are drawn from this
 * fit.
 */
final class RoundingImputation {
  /** Each turn leaves of the bias the share of the information that rounding lost. */
  private static final int TURNS = 6;

  private RoundingImputation() {}

  static Distribution of(Sample observed, RoundingGrid grid) {
    double[] sorted = observed.sortedValues();
    double bottom = grid.round(sorted[0]);
    double top = grid.round(sorted[sorted.length - 1]);
    Distribution plain = observed.distribution();
    Model model = observed.model();
    try {
      // The sample's values were moved off the ends of the support. An estimated end follows them.
      Distribution moved = model.refit(Observations.of(sorted)).distribution();
      boolean lower = follows(plain.lowerBound(), moved.lowerBound(), bottom, grid);
      boolean upper = follows(plain.upperBound(), moved.upperBound(), top, grid);
      for (int turn = 0; turn < TURNS; turn++) {
        double[] imputed = Sample.rounded(sorted, model, grid).unrounded();
        if (lower) {
          stretch(imputed, bottom, -grid.step(), model.distribution());
        }
        if (upper) {
          stretch(imputed, top, grid.step(), model.distribution());
        }
        model = model.refit(Observations.of(imputed));
      }
      return model.distribution();
    } catch (IllegalArgumentException noBetterFit) {
      return model.distribution();
    }
  }

  private static boolean follows(double before, double after, double point, RoundingGrid grid) {
    return Math.abs(before - point) <= 1e-6 * grid.step() && after != before;
  }

  /**
   * Imputed values never leave the support, so alone they could not move its end. Those of the
   * outermost interval are stretched until they would fill it as densely as the model says.
   *
   * @param step the grid's step, negated for the lower end
   */
  private static void stretch(double[] values, double point, double step, Distribution model) {
    double inner = point - step / 2;
    double width = (step < 0 ? model.lowerBound() : model.upperBound()) - inner;
    double expected = values.length * (step < 0 ? model.cdf(inner) : model.survival(inner));
    long count = Arrays.stream(values).filter(x -> (x - inner) * step > 0).count();
    double factor = Math.min(count / expected, step / width);
    if (factor > 0 && Double.isFinite(factor)) {
      Arrays.setAll(
          values,
          i -> (values[i] - inner) * step > 0 ? inner + (values[i] - inner) * factor : values[i]);
    }
  }
}

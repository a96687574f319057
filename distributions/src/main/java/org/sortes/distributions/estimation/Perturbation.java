package org.sortes.distributions.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sortes.api.Distribution;

/** Small steps in one parameter at a time, sized by how much they change the cdf. */
final class Perturbation {
  /** The change in the cdf that a step aims at: far above rounding, and still linear. */
  static final double CHANGE = 1e-5;

  private static final int MAX_TRIES = 12;
  private static final double[] LEVELS = {0.1, 0.3, 0.5, 0.7, 0.9};

  private final Model model;
  private final double[] values;
  private final double[] points;
  private final double[] probabilities;

  Perturbation(Model model, double[] values) {
    this.model = model;
    this.values = values;
    Distribution fitted = model.distribution(values);
    points = Arrays.stream(LEVELS).map(fitted::quantile).toArray();
    probabilities = Arrays.stream(points).map(fitted::cdf).toArray();
  }

  /** One for each estimate that has a step. */
  List<Distribution> neighbours() {
    List<Distribution> found = new ArrayList<>();
    for (int i : Model.open(model.given())) {
      double step = step(i);
      if (step != 0) {
        found.add(moved(i, step));
      }
    }
    return found;
  }

  Distribution moved(int i, double step) {
    return model.distribution(Model.with(values, i, values[i] + step));
  }

  /** A step of either sign that stays in range, or 0 if there is none, as for a whole number. */
  double step(int i) {
    double step = CHANGE * (values[i] == 0 ? 1 : values[i]);
    for (int tries = 0; tries < MAX_TRIES && !model.slot(i).isWhole(); tries++) {
      Distribution moved;
      try {
        moved = moved(i, step);
      } catch (IllegalArgumentException outOfRange) {
        step /= -4;
        continue;
      }
      double change = 0;
      for (int k = 0; k < points.length; k++) {
        change = Math.max(change, Math.abs(moved.cdf(points[k]) - probabilities[k]));
      }
      if (change > CHANGE / 100 && change < CHANGE * 100) {
        return ((values[i] + step * Math.min(1, CHANGE / change)) - values[i]);
      }
      step *= Math.min(1e6, CHANGE / change);
    }
    return 0;
  }
}

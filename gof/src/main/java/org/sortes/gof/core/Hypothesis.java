package org.sortes.gof.core;

import java.util.Optional;
import java.util.function.Function;

/** The steps from raw values to a {@link Sample}, which are the same for data and resamples. */
record Hypothesis(Function<double[], Model> fit, Optional<Grid> grid) {
  Sample sample(double[] values) {
    if (grid.isEmpty()) {
      return Sample.of(values, fit.apply(values));
    }
    Model model = grid.get().fit(values, fit);
    return Sample.of(grid.get().inside(values, model.distribution()), model);
  }
}

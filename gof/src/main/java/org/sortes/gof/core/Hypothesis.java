package org.sortes.gof.core;

import java.util.Optional;
import java.util.function.Function;
import org.sortes.api.Distribution;

/** The steps from raw values to a {@link Sample}, which are the same for data and resamples. */
record Hypothesis(Function<double[], Model> fit, Optional<RoundingGrid> grid) {
  Sample sample(double[] values) {
    if (grid.isEmpty()) {
      return Sample.of(values, fit.apply(values));
    }
    Model model = grid.get().fit(values, fit);
    return Sample.rounded(grid.get().inside(values, model.distribution()), model, grid.get());
  }

  /** The distribution to draw resamples from. */
  Distribution parent(Sample observed) {
    return grid.isPresent() && observed.model().isFitted()
        ? RoundingImputation.of(observed, grid.get(), fit)
        : observed.distribution();
  }
}

package org.sortes.gof.core;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Supplier;
import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;
import org.sortes.distributions.estimation.Observations;

/** Every value is seen, exactly or rounded, and is fitted as it stands. */
public final class CompleteScheme implements SamplingScheme {
  private final Optional<RoundingGrid> grid;
  private final Optional<String> offGrid;
  private final Sample observed;

  /**
   * Fits the data.
   *
   * @param fit gives their model; it throws IllegalArgumentException if it cannot
   * @param rounding the step to which they were rounded, if they were
   */
  public CompleteScheme(double[] data, Function<Observations, Model> fit, OptionalDouble rounding) {
    Sample.checked("data", data);
    grid = rounding.stream().mapToObj(step -> RoundingGrid.of(data, step)).findFirst();
    offGrid = grid.flatMap(g -> g.mismatch(data));
    observed = sample(data, fit, grid);
    grid.ifPresent(g -> RoundingGrid.requireSpreadOut(observed.distribution()));
  }

  private static Sample sample(
      double[] values, Function<Observations, Model> fit, Optional<RoundingGrid> grid) {
    if (grid.isEmpty()) {
      return Sample.of(values, fit.apply(Observations.of(values)));
    }
    Model model = grid.get().fit(values, fit);
    return Sample.rounded(
        grid.get().inside(model.wrap(values), model.distribution()), model, grid.get());
  }

  @Override
  public Sample observed() {
    return observed;
  }

  @Override
  public Function<UniformSource, Supplier<Sample>> resamples() {
    Model model = observed.model();
    int n = observed.size();
    if (model.isDistributionFree() && grid.isEmpty()) {
      return source -> {
        double[] uniforms = new double[n];
        source.fillUniforms(uniforms, 0, n);
        return () -> Sample.ofUniforms(uniforms, model);
      };
    }
    Distribution parent =
        grid.isPresent() && model.isFitted()
            ? RoundingImputation.of(observed, grid.get())
            : model.distribution();
    Sampler sampler = Sampler.of(parent, UniformSource.seeded(0));
    return source -> {
      double[] values = sampler.withSource(source).sample(n);
      grid.ifPresent(g -> Arrays.setAll(values, i -> g.round(values[i])));
      return () -> sample(values, model::refit, grid);
    };
  }

  @Override
  public Optional<String> coarsening() {
    return grid.map(g -> "rounding");
  }

  @Override
  public Optional<String> warning() {
    return offGrid;
  }
}

package org.sortes.gof.core;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.Text;
import org.sortes.distributions.estimation.Observations;

/** Some values are known only to lie in intervals, and are fitted by their likelihood. */
public final class CensoredScheme implements SamplingScheme {
  private final Observations data;
  private final Optional<RoundingGrid> grid;
  private final Optional<String> offGrid;
  private final Sample observed;

  /**
   * Fits the data.
   *
   * @param data few enough to hold one double for each
   * @param fit gives their model; it throws IllegalArgumentException if it cannot
   */
  public CensoredScheme(Observations data, Function<Observations, Model> fit) {
    this.data = data;
    double[] rounded =
        IntStream.range(0, data.rows())
            .filter(row -> data.kind(row) == Observations.Kind.ROUNDED)
            .mapToDouble(data::value)
            .toArray();
    grid =
        rounded.length == 0
            ? Optional.empty()
            : Optional.of(RoundingGrid.of(rounded, data.step().orElseThrow()));
    offGrid = grid.flatMap(g -> g.mismatch(rounded));
    Model model = fit.apply(data);
    grid.ifPresent(g -> RoundingGrid.requireSpreadOut(model.distribution()));
    requireOneTurn(data, model.distribution());
    observed = Sample.censored(data, model);
  }

  /** An interval across the cut in the circle would be two intervals of the line. */
  private static void requireOneTurn(Observations data, Distribution distribution) {
    double lower = distribution.lowerBound();
    double upper = distribution.upperBound();
    if (distribution.circularPeriod().isPresent()
        && IntStream.range(0, data.rows())
            .mapToDouble(data::value)
            .anyMatch(x -> x < lower || x > upper)) {
      throw new IllegalArgumentException(
          "censored angles can be tested only if they lie between %s and %s, the ends of %s"
              .formatted(Text.of(lower), Text.of(upper), distribution));
    }
  }

  @Override
  public Sample observed() {
    return observed;
  }

  @Override
  public Function<UniformSource, Supplier<Sample>> resamples() {
    Model model = observed.model();
    Sampler sampler = Sampler.of(model.distribution(), UniformSource.seeded(0));
    Censoring censoring = new Censoring(data.rounded(0));
    DoubleUnaryOperator reading = grid.isPresent() ? grid.get()::round : x -> x;
    double step = grid.map(RoundingGrid::step).orElse(0.0);
    return source -> {
      double[] values = sampler.withSource(source).sample(observed.size());
      return () -> {
        Observations resample = censoring.apply(values, reading, source).rounded(step);
        return Sample.censored(resample, model.refit(resample));
      };
    };
  }

  @Override
  public Optional<String> coarsening() {
    return Optional.of(
        grid.isEmpty() ? "censoring" : data.isCensored() ? "censoring and rounding" : "rounding");
  }

  @Override
  public Optional<String> warning() {
    return offGrid;
  }
}

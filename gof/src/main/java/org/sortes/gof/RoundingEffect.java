package org.sortes.gof;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sortes.api.Distribution;
import org.sortes.api.internal.Text;
import org.sortes.distributions.estimation.Estimate;
import org.sortes.distributions.estimation.Estimator;
import org.sortes.distributions.estimation.Observations;
import org.sortes.distributions.estimation.ObservationsBuilder;

/** Finds out whether it does harm to take rounded values as exact. */
final class RoundingEffect {
  /** A bias of this many standard errors takes the coverage of a 95% interval to 92%. */
  private static final double TOLERABLE_BIAS = 0.5;

  /** Rounding this much finer than the lowest tenth of a model is wide moves no estimate. */
  private static final double FINE = 1e-3;

  private RoundingEffect() {}

  /**
   * Says what harm it does, if any.
   *
   * @param data with their rounding
   * @param leader the fit to the values as they stand that has the lowest AIC
   * @param refused the families that could not be fitted to them
   */
  static Optional<String> of(Observations data, Optional<Fit> leader, List<Estimator> refused) {
    return ruledOut(data, refused).or(() -> leader.flatMap(fit -> biased(data, fit)));
  }

  /** A family that fits once the extremes move inward, and whose support ends where they were. */
  private static Optional<String> ruledOut(Observations data, List<Estimator> refused) {
    DoubleSummaryStatistics range =
        IntStream.range(0, data.rows())
            .filter(row -> data.kind(row) == Observations.Kind.ROUNDED)
            .mapToDouble(data::value)
            .summaryStatistics();
    double min = range.getMin();
    double max = range.getMax();
    if (refused.isEmpty() || !(min < max)) {
      return Optional.empty();
    }
    Observations inside = movedInward(data, min, max);
    for (Estimator family : refused) {
      try {
        Distribution fitted = family.fit(inside).distribution();
        if (!fitted.isDiscrete() && (fitted.lowerBound() >= min || fitted.upperBound() <= max)) {
          return Optional.of(
              "a value that was rounded to %s would rule out %s"
                  .formatted(Text.of(fitted.lowerBound() >= min ? min : max), Fit.nameOf(family)));
        }
      } catch (IllegalArgumentException forAnotherReason) {
        // The ranking reports that reason.
      }
    }
    return Optional.empty();
  }

  /** The extremes, each a quarter step inward, with up to a thousand rows from between them. */
  private static Observations movedInward(Observations data, double min, double max) {
    double quarter = data.step().orElseThrow() / 4;
    Observations recorded = data.rounded(0);
    ObservationsBuilder moved = Observations.builder().exact(min + quarter).exact(max - quarter);
    for (int row = 0; row < data.rows(); row += 1 + data.rows() / 1000) {
      if (data.kind(row) == Observations.Kind.ROUNDED) {
        double x = Math.max(min + quarter, Math.min(max - quarter, data.value(row)));
        moved.add(x, x, data.count(row));
      } else {
        moved.add(recorded.lower(row), recorded.upper(row), data.count(row));
      }
    }
    return moved.build();
  }

  private static Optional<String> biased(Observations data, Fit leader) {
    Distribution model = leader.distribution();
    Estimate plain = leader.estimate();
    if (plain.standardErrors().isEmpty()
        || data.step().orElseThrow() < FINE * (model.quantile(0.11) - model.quantile(0.01))) {
      return Optional.empty();
    }
    Map<String, Double> better;
    try {
      better = leader.estimator().refit(data, plain).parameters();
    } catch (IllegalArgumentException noMaximum) {
      return Optional.empty();
    }
    for (Map.Entry<String, Double> error : plain.standardErrors().entrySet()) {
      String name = error.getKey();
      double bias = plain.parameters().getOrDefault(name, 0.0) - better.getOrDefault(name, 0.0);
      if (Math.abs(bias) > TOLERABLE_BIAS * error.getValue()) {
        return Optional.of(
            "the %s of %s would be off by %s standard errors"
                .formatted(
                    name, leader.name(), Conclusion.brief(Math.abs(bias) / error.getValue())));
      }
    }
    return Optional.empty();
  }
}

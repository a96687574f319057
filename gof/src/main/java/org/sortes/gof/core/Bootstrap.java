package org.sortes.gof.core;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.sortes.api.FitTest;
import org.sortes.api.UniformSource;

/**
 * The parametric bootstrap: draws samples from the model, records and refits each as the data were,
 * and compares their statistics with the data's. All tests see the same resamples.
 */
final class Bootstrap {
  /** One statistic of one resample, or NaN and the reason why there is none. */
  private record Outcome(double statistic, String failure) {
    static Outcome failed(RuntimeException cause) {
      return new Outcome(Double.NaN, String.valueOf(cause.getMessage()));
    }
  }

  private Bootstrap() {}

  /** Adds the resamples' statistics for each test to the p-value with the same index. */
  static void run(
      SamplingScheme scheme,
      List<FitTest> tests,
      List<MonteCarloPValue> pValues,
      Resampling resampling) {
    Function<UniformSource, Supplier<Sample>> draw = scheme.resamples();
    resampling.run(
        resampling.countFor(scheme.observed().size()),
        source -> measure(draw.apply(source), tests),
        outcomes -> {
          for (int t = 0; t < tests.size(); t++) {
            Outcome outcome = outcomes.get(t);
            if (Double.isNaN(outcome.statistic())) {
              pValues.get(t).fail(outcome.failure());
            } else {
              pValues.get(t).add(outcome.statistic());
            }
          }
        },
        () -> pValues.stream().allMatch(MonteCarloPValue::isFinished));
  }

  private static List<Outcome> measure(Supplier<Sample> resample, List<FitTest> tests) {
    Sample sample;
    try {
      sample = resample.get();
    } catch (IllegalArgumentException | ArithmeticException cannotFit) {
      return tests.stream().map(test -> Outcome.failed(cannotFit)).toList();
    }
    List<Outcome> outcomes = new ArrayList<>(tests.size());
    for (FitTest test : tests) {
      try {
        outcomes.add(new Outcome(statistic(test, sample), "the statistic is NaN"));
      } catch (IllegalArgumentException | ArithmeticException cannotTest) {
        outcomes.add(Outcome.failed(cannotTest));
      }
    }
    return outcomes;
  }

  private static double statistic(FitTest test, Sample sample) {
    return test instanceof BuiltInTest ours
        ? ours.measure(sample)
        : test.statistic(sample.values().clone(), sample.distribution());
  }
}

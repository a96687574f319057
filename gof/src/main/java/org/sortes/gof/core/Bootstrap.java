package org.sortes.gof.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.sortes.api.FitTest;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;

/**
 * The parametric bootstrap: draws samples from the model, rounds and refits each as the data were,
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

  /** Adds the resamples' statistics for each test to the tally with the same index. */
  static void run(
      Sample observed,
      Hypothesis hypothesis,
      List<FitTest> tests,
      List<MonteCarloPValue> tallies,
      Resampling resampling) {
    Function<UniformSource, Supplier<Sample>> draw = draws(observed, hypothesis);
    resampling.run(
        resampling.countFor(observed.size()),
        source -> measure(draw.apply(source), tests),
        outcomes -> {
          for (int t = 0; t < tests.size(); t++) {
            Outcome outcome = outcomes.get(t);
            if (Double.isNaN(outcome.statistic())) {
              tallies.get(t).fail(outcome.failure());
            } else {
              tallies.get(t).add(outcome.statistic());
            }
          }
        });
  }

  /** The fit is put off, so that its failure can be told from a sampler's, which ends the run. */
  private static Function<UniformSource, Supplier<Sample>> draws(
      Sample observed, Hypothesis hypothesis) {
    Model model = observed.model();
    int n = observed.size();
    if (model.isContinuous() && !model.isFitted() && hypothesis.grid().isEmpty()) {
      return source -> {
        double[] uniforms = new double[n];
        source.fillUniforms(uniforms, 0, n);
        return () -> Sample.ofUniforms(uniforms, model);
      };
    }
    Sampler sampler = Sampler.of(hypothesis.parent(observed), UniformSource.seeded(0));
    return source -> {
      double[] values = sampler.withSource(source).sample(n);
      hypothesis.grid().ifPresent(grid -> Arrays.setAll(values, i -> grid.round(values[i])));
      return () -> hypothesis.sample(values);
    };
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

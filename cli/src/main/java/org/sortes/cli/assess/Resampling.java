package org.sortes.cli.assess;

import org.jspecify.annotations.Nullable;
import org.sortes.cli.io.Console;
import org.sortes.cli.io.Progress;
import org.sortes.cli.options.CountConverter;
import org.sortes.cli.options.NumberConverter;
import org.sortes.cli.options.SeedOption;
import org.sortes.cli.options.ThreadsOption;
import org.sortes.distributions.estimation.Observations;
import org.sortes.gof.Assessment;
import org.sortes.gof.GoodnessOfFit;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options for simulated p-values. */
final class Resampling {
  @Option(
      names = "--rounding",
      paramLabel = "STEP",
      converter = NumberConverter.class,
      description = "Allow for data that were rounded to multiples of STEP.")
  @Nullable Double rounding;

  @Option(names = "--simulate", description = "Simulate even the p-values that have a formula.")
  boolean simulate;

  @Option(
      names = "--resamples",
      paramLabel = "B",
      converter = CountConverter.class,
      description =
          "How many samples a simulated p-value uses (default: 9999; fewer for big data).")
  @Nullable Long resamples;

  @Mixin final SeedOption seed = new SeedOption();
  @Mixin final ThreadsOption threads = new ThreadsOption();

  private @Nullable Progress progress;
  private int done;

  boolean isAskedFor() {
    return rounding != null || simulate || resamples != null;
  }

  /** Runs the tests. A seed that had to be chosen is shown only if resamples are drawn. */
  Assessment test(GoodnessOfFit plan, Observations values, Console console) {
    GoodnessOfFit fit =
        plan.withSeed(seed.unannounced())
            .withParallel(threads.parallel())
            .withProgress((now, total) -> show(console, now, total));
    if (resamples != null && resamples > Integer.MAX_VALUE) {
      throw new IllegalArgumentException("--resamples " + resamples + " is too many");
    }
    fit = resamples == null ? fit : fit.withResamples(resamples.intValue());
    fit = rounding == null || rounding == 0 ? fit : fit.withRounding(rounding);
    try {
      Assessment assessment = (simulate ? fit.withSimulation() : fit).test(values);
      if (assessment.results().stream().anyMatch(result -> result.resamples() > 0)) {
        seed.value(console);
      }
      return assessment;
    } finally {
      if (progress != null) {
        progress.close();
      }
    }
  }

  private void show(Console console, int now, int total) {
    if (progress == null) {
      progress = console.progress("resampling", total);
    }
    progress.advance(now - done);
    done = now;
  }
}

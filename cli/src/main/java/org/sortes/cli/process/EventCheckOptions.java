package org.sortes.cli.process;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.sortes.cli.io.Console;
import org.sortes.cli.io.Progress;
import org.sortes.cli.options.CountConverter;
import org.sortes.cli.options.SpecList;
import org.sortes.cli.options.ThreadsOption;
import org.sortes.processes.EventAssessment;
import org.sortes.processes.EventGoodnessOfFit;
import org.sortes.processes.Rounding;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How {@code events --check} tests: which tests, with what rounding and how many resamples. */
final class EventCheckOptions {
  private static final long PROGRESS_UNITS = 1000;

  enum Direction {
    NEAREST,
    DOWN;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  @Option(
      names = "--test",
      paramLabel = "T",
      description = "A test of fit for --check, or several with commas between (default: ks).")
  List<String> tests = new ArrayList<>();

  @Option(
      names = "--round",
      paramLabel = "WAY",
      description =
          "How --rounding was done: ${COMPLETION-CANDIDATES} (default: down for timestamps, and"
              + " nearest for numbers).")
  @Nullable Direction direction;

  @Option(
      names = "--resamples",
      paramLabel = "B",
      converter = CountConverter.class,
      description = "How many simulations give a p-value (default: 999; fewer for many events).")
  @Nullable Long resamples;

  @Mixin final ThreadsOption threads = new ThreadsOption();

  void validate(VerdictOptions check) {
    Checks.needs(!tests.isEmpty(), "--test", check.file != null, "--check");
    Checks.needs(resamples != null, "--resamples", check.file != null, "--check");
    Checks.needs(direction != null, "--round", check.step() > 0, "--rounding");
  }

  /** The test with these options; {@code step} is 0 for exact times. */
  EventGoodnessOfFit configure(EventGoodnessOfFit plain, double step, boolean timestamps) {
    EventGoodnessOfFit test = plain.withParallel(threads.parallel());
    if (!tests.isEmpty()) {
      test = test.withTests(SpecList.split(tests));
    }
    if (resamples != null) {
      test = test.withResamples((int) Math.min(Integer.MAX_VALUE, resamples));
    }
    boolean down = direction == null ? timestamps : direction == Direction.DOWN;
    return down && step > 0 ? test.withRounding(Rounding.down(step)) : test.withRounding(step);
  }

  static EventAssessment run(
      EventGoodnessOfFit test, double[] times, TimeAxis axis, Console console) {
    AtomicLong shown = new AtomicLong();
    try (Progress progress = console.progress("resampling", PROGRESS_UNITS)) {
      return test.withProgress(
              (done, total) -> {
                long now = PROGRESS_UNITS * done / total;
                progress.advance(now - shown.getAndSet(now));
              })
          .test(times, axis.start(), axis.end());
    }
  }
}

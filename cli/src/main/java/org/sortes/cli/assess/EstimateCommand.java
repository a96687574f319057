package org.sortes.cli.assess;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.sortes.api.Distribution;
import org.sortes.api.RandomVector;
import org.sortes.api.Spec;
import org.sortes.cli.io.Console;
import org.sortes.cli.io.Destination;
import org.sortes.cli.io.Progress;
import org.sortes.cli.options.CountConverter;
import org.sortes.cli.options.DesignOption;
import org.sortes.cli.options.NumberConverter;
import org.sortes.cli.options.OutputOption;
import org.sortes.cli.options.PlotOption;
import org.sortes.cli.options.SourceOptions;
import org.sortes.cli.options.Subcommand;
import org.sortes.cli.options.ThreadsOption;
import org.sortes.montecarlo.Answer;
import org.sortes.montecarlo.MonteCarlo;
import org.sortes.montecarlo.Precision;
import org.sortes.report.AnswerReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code sortes estimate}. */
@Command(
    name = "estimate",
    description = "Estimate the mean and quantiles of a formula of random inputs, with error bars.",
    customSynopsis = "sortes estimate FORMULA --over SPEC (-n N | --precision E) [OPTIONS]",
    footerHeading = "%nExamples:%n",
    footer = {
      "  sortes estimate 'max(x - 100, 0)' --over 'lognormal(meanlog=4.6, sdlog=0.2)' --precision 1%%",
      "  sortes estimate 'a + b' --over 'joint(\"a\": gamma(shape=3, scale=10),",
      "      \"b\": uniform(min=0, max=9))' -n 65536 --design sobol --quantile 0.95",
      "",
      "A comparison such as 'x > 5' is 1 or 0, so its mean is a probability."
    })
public final class EstimateCommand implements Subcommand {
  private static final long DEFAULT_CAP = 100_000_000;

  /** Progress is counted in this many steps. */
  private static final long STEPS = 1_000_000;

  @Parameters(
      paramLabel = "FORMULA",
      description =
          "The result of one run. Its variables are the vector's names, or x for a distribution.")
  String formula = "";

  @Option(
      names = "--over",
      paramLabel = "SPEC",
      required = true,
      description = "The inputs: a distribution or a random vector.")
  String over = "";

  @Option(
      names = "-n",
      paramLabel = "N",
      converter = CountConverter.class,
      description = "How many runs.")
  @Nullable Long runs;

  @Option(
      names = "--precision",
      paramLabel = "E",
      description =
          "Run until the mean and the quantiles are known to within E, such as 0.01 or 1%%.")
  @Nullable String precision;

  @Option(
      names = "--max-runs",
      paramLabel = "N",
      converter = CountConverter.class,
      description = "The most runs to make for --precision (default: 1e8).")
  @Nullable Long cap;

  @Option(
      names = "--quantile",
      paramLabel = "P",
      split = ",",
      converter = NumberConverter.class,
      description = "Also estimate this quantile, such as 0.95. It may be repeated.")
  List<Double> quantiles = new ArrayList<>();

  @Option(
      names = "--above",
      paramLabel = "X",
      converter = NumberConverter.class,
      description = "Also estimate the probability of a result above X. It may be repeated.")
  List<Double> thresholds = new ArrayList<>();

  @Option(
      names = "--confidence",
      paramLabel = "C",
      converter = NumberConverter.class,
      description = "The confidence of the intervals (default: 0.95).")
  double confidence = 0.95;

  @Mixin final DesignOption design = new DesignOption();
  @Mixin final SourceOptions source = new SourceOptions();
  @Mixin final ThreadsOption threads = new ThreadsOption();

  @Option(names = "--json", description = "Print JSON.")
  boolean json;

  @Mixin final OutputOption output = new OutputOption();
  @Mixin final PlotOption plot = new PlotOption();

  @Override
  public void run(Console console) throws IOException, InterruptedException {
    if ((runs == null) == (precision == null)) {
      throw new IllegalArgumentException("give either -n or --precision");
    }
    if (cap != null && precision == null) {
      throw new IllegalArgumentException("--max-runs needs --precision");
    }
    Destination destination = output.destination(console);
    Optional<Destination> chart = plot.destination(console, destination);
    MonteCarlo plain =
        model(console)
            .withQuantiles(unboxed(quantiles))
            .withThresholds(unboxed(thresholds))
            .withConfidence(confidence)
            .withParallel(threads.parallel());
    MonteCarlo model = design.design().map(plain::withDesign).orElse(plain);
    Answer answer;
    try (Progress progress = console.progress("estimating", STEPS)) {
      answer = run(model.withProgress(shownBy(progress)), console);
    }
    AnswerReport report = AnswerReport.of(answer, formula);
    if (chart.isPresent()) {
      chart.get().write(report.chart().toSvg());
    }
    destination.write(
        json ? report.toJson().put("seed", source.knownSeed()).toString() : report.toText());
  }

  private MonteCarlo model(Console console) {
    Spec spec = Spec.parse(over);
    if (!RandomVector.isNamedBy(spec)) {
      return MonteCarlo.of(Distribution.of(spec), formula);
    }
    RandomVector inputs = RandomVector.of(spec);
    inputs.notes().forEach(note -> console.note("note: " + Console.printable(note)));
    return MonteCarlo.of(inputs, formula);
  }

  private Answer run(MonteCarlo model, Console console) {
    if (precision == null) {
      return model.run(source.open(console), Objects.requireNonNull(runs));
    }
    Precision wanted = Precision.parse(precision);
    return model.runUntil(source.open(console), wanted, cap == null ? DEFAULT_CAP : cap);
  }

  private static DoubleConsumer shownBy(Progress progress) {
    long[] shown = {0};
    return share -> {
      long steps = (long) (share * STEPS);
      progress.advance(steps - shown[0]);
      shown[0] = steps;
    };
  }

  private static double[] unboxed(List<Double> values) {
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }
}

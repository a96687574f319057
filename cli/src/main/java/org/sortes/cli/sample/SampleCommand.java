package org.sortes.cli.sample;

import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.DoubleAdder;
import org.jspecify.annotations.Nullable;
import org.sortes.api.Distribution;
import org.sortes.api.Parallel;
import org.sortes.api.RandomVector;
import org.sortes.api.Sampler;
import org.sortes.api.SamplingMethod;
import org.sortes.api.Spec;
import org.sortes.api.UniformSource;
import org.sortes.api.VectorSampler;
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
import org.sortes.montecarlo.Design;
import org.sortes.montecarlo.PointSet;
import org.sortes.report.Numbers;
import org.sortes.report.SamplePlot;
import org.sortes.report.ScatterMatrix;
import org.sortes.variates.rejection.Rejection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code sortes sample}. */
@Command(
    name = "sample",
    description = "Draw values from a distribution, a random vector or a formula.",
    customSynopsis = {
      "sortes sample SPEC -n N [OPTIONS]",
      "       sortes sample (--pdf F | --cdf F | --pmf F) --on=LOW,HIGH -n N [OPTIONS]",
      "       sortes sample --quantile F -n N [OPTIONS]"
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  sortes sample 'gamma(shape=3, rate=0.2)' -n 10 --seed 42",
      "  sortes sample 'normal(mean=0, sd=1)' -n 1e8 --format npy -o normal.npy",
      "  sortes sample 'dirichlet(alpha=[1, 2, 3])' -n 1000 -o shares.csv",
      "  sortes sample 'normal(mean=0, sd=1)' -n 1024 --design sobol",
      "  sortes sample --pdf 'exp(-x^4)' --on=-inf,inf -n 1e5 -o x.txt --plot x.svg",
      "  sortes sample --pdf 'x*(1-x)^3' --on=0,1 --proposal 'uniform(min=0, max=1)' -n 5",
      "  sortes sample --pmf '1/k^4' --on=1,inf -n 10",
      "",
      "A formula has + - * / ^, comparisons, if(c, a, b), pi, e and functions such as",
      "exp, log, sqrt, abs, sin, erf, gamma, factorial and choose."
    })
public final class SampleCommand implements Subcommand {
  @Option(
      names = "-n",
      paramLabel = "N",
      required = true,
      converter = CountConverter.class,
      description = "How many values, such as 1000 or 1e9.")
  long count;

  @Mixin final TargetOptions target = new TargetOptions();

  @Option(
      names = "--method",
      paramLabel = "M",
      description = "The algorithm, such as fastest for a long run; see 'sortes list methods'.")
  @Nullable String method;

  @Option(
      names = "--proposal",
      paramLabel = "SPEC",
      description = "Sample by rejection, with this distribution as the proposal.")
  @Nullable String proposal;

  @Option(
      names = "--bound",
      paramLabel = "C",
      converter = NumberConverter.class,
      description =
          "An upper bound on your density, as written, over the proposal's (default: found by a search).")
  @Nullable Double bound;

  @Mixin final DesignOption design = new DesignOption();
  @Mixin final SourceOptions source = new SourceOptions();
  @Mixin final ThreadsOption threads = new ThreadsOption();

  @Option(
      names = "--format",
      paramLabel = "F",
      description =
          "text, csv, f64 (raw little-endian doubles) or npy (default: text, unless -o ends in .f64 or .npy).")
  @Nullable Format format;

  @Mixin final OutputOption output = new OutputOption();
  @Mixin final PlotOption plot = new PlotOption();

  @Option(
      names = {"-v", "--verbose"},
      description = "Report the method used, with its error or its number of trials.")
  boolean verbose;

  @Override
  public void run(Console console) throws IOException, InterruptedException {
    Destination data = output.destination(console);
    Optional<Destination> chart = plot.destination(console, data);
    Parallel parallel = threads.parallel();
    Spec spec = target.spec();
    Format chosen = format != null ? format : Format.suiting(output.name());
    boolean isVector = RandomVector.isNamedBy(spec);
    Optional<Design> points = design.design(count, console);
    if ((isVector || points.isPresent()) && (method != null || proposal != null || bound != null)) {
      throw new IllegalArgumentException(
          "--method, --proposal and --bound do not go with "
              + (isVector
                  ? "a random vector, which has one method"
                  : "--design, which makes every value by inversion"));
    }
    Sink sink =
        job -> {
          try (Progress progress = console.progress("sampling", count)) {
            data.write(out -> job.write(new RunWriter(count, chosen, parallel, out, progress)));
          }
        };
    if (isVector) {
      RandomVector vector = RandomVector.of(spec);
      double[] first = writeVectors(vector, points, sink, console);
      if (chart.isPresent()) {
        chart.get().write(ScatterMatrix.ofRows(vector.names(), first).toSvg());
      }
      return;
    }
    Distribution distribution = Distribution.of(spec);
    SamplePlot picture = chart.isPresent() ? SamplePlot.of(distribution, count) : null;
    if (points.isPresent()) {
      PointSet values =
          points.get().values(distribution, count, uniformsFor(points.get(), console));
      sink.take(writer -> writer.write(values, distribution, picture));
    } else {
      writeValues(sampler(distribution, console), picture, sink, console);
    }
    if (picture != null) {
      chart.orElseThrow().write(picture.chart(spec.toString()).toSvg());
    }
  }

  /** Writes one run. */
  private interface Job {
    void write(RunWriter writer) throws IOException;
  }

  /** Opens the output for a job, and shows its progress. */
  private interface Sink {
    void take(Job job) throws IOException, InterruptedException;
  }

  private void writeValues(
      Sampler sampler, @Nullable SamplePlot picture, Sink sink, Console console)
      throws IOException, InterruptedException {
    DoubleAdder trials = new DoubleAdder();
    boolean rejects = sampler.diagnostics().containsKey(TrialCounter.TRIALS);
    Sampler counted = rejects ? new TrialCounter(sampler, trials) : sampler;
    sink.take(writer -> writer.write(counted, picture));
    if (verbose || (rejects && (proposal != null || method != null))) {
      report(sampler, trials.sum(), console);
    }
  }

  /** Returns the first block of vectors. */
  private double[] writeVectors(
      RandomVector vector, Optional<Design> points, Sink sink, Console console)
      throws IOException, InterruptedException {
    vector.notes().forEach(note -> console.note("note: " + Console.printable(note)));
    if (verbose) {
      console.note(Console.printable(vector.toString()));
    }
    double[][] first = {{}};
    if (points.isPresent()) {
      PointSet vectors = points.get().values(vector, count, uniformsFor(points.get(), console));
      sink.take(writer -> writer.write(vectors, vector.names(), block -> first[0] = block));
    } else {
      VectorSampler sampler = vector.sampler(source.open(console));
      sink.take(writer -> writer.write(sampler, block -> first[0] = block));
    }
    return first[0];
  }

  /** A design that is not random needs no seed to be chosen and shown. */
  private UniformSource uniformsFor(Design points, Console console) {
    return points.isRandom() ? source.open(console) : UniformSource.seeded(0);
  }

  private Sampler sampler(Distribution law, Console console) {
    SamplingMethod chosen = chosenMethod();
    UniformSource uniforms = source.open(console);
    return chosen == null ? Sampler.of(law, uniforms) : Sampler.of(law, uniforms, chosen);
  }

  private @Nullable SamplingMethod chosenMethod() {
    if (proposal == null) {
      if (bound != null) {
        throw new IllegalArgumentException("--bound needs --proposal");
      }
      return method == null ? null : SamplingMethod.of(method);
    }
    if (method != null && !method.equalsIgnoreCase("rejection")) {
      throw new IllegalArgumentException(
          "--proposal selects the method rejection, so it cannot go with --method " + method);
    }
    Rejection rejection = Rejection.from(Distribution.parse(proposal));
    return bound == null ? rejection : rejection.withBound(bound);
  }

  private void report(Sampler sampler, double trials, Console console) {
    StringBuilder line = new StringBuilder(sampler.method());
    String separator = ": ";
    if (trials > 0) {
      line.append(String.format(Locale.ROOT, ": %.2f trials a value", trials / (double) count));
      separator = ", ";
    }
    for (Map.Entry<String, Double> figure : sampler.diagnostics().entrySet()) {
      // These two count the first block alone.
      if (!figure.getKey().equals(TrialCounter.TRIALS) && !figure.getKey().equals("acceptances")) {
        line.append(separator).append(figure.getKey()).append(' ');
        line.append(Numbers.rounded(figure.getValue(), 8));
        separator = ", ";
      }
    }
    console.note(line.toString());
  }
}

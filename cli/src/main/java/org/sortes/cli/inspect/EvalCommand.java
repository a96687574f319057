package org.sortes.cli.inspect;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.sortes.api.Distribution;
import org.sortes.cli.io.Console;
import org.sortes.cli.options.OutputOption;
import org.sortes.cli.options.Subcommand;
import org.sortes.report.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;

/** {@code sortes eval}. */
@Command(
    name = "eval",
    description = "Evaluate a distribution's density, cdf or quantile.",
    modelTransformer = EvalCommand.NegativeValues.class,
    footerHeading = "%nExamples:%n",
    footer = {
      "  sortes eval 'normal(mean=0, sd=1)' cdf -1.96 0 1.96",
      "  sortes eval 'gamma(shape=3, rate=0.2)' isf 1e-12",
      "  sortes eval 'density(f=\"x^2\", lower=0, upper=1)' quantile 1/8"
    })
public final class EvalCommand implements Subcommand {
  enum Function {
    PDF,
    LOGPDF,
    CDF,
    LOGCDF,
    SF,
    LOGSF,
    QUANTILE,
    ISF;

    double of(Distribution law, double value) {
      return switch (this) {
        case PDF -> law.density(value);
        case LOGPDF -> law.logDensity(value);
        case CDF -> law.cdf(value);
        case LOGCDF -> law.logCdf(value);
        case SF -> law.survival(value);
        case LOGSF -> law.logSurvival(value);
        case QUANTILE -> law.quantile(value);
        case ISF -> law.inverseSurvival(value);
      };
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Keeps -inf and -1/3 from being taken for unknown options. */
  static final class NegativeValues implements IModelTransformer {
    @Override
    public CommandSpec transform(CommandSpec command) {
      command.parser().unmatchedOptionsArePositionalParams(true);
      return command;
    }
  }

  @Parameters(index = "0", paramLabel = "SPEC", description = "The distribution.")
  String spec = "";

  @Parameters(
      index = "1",
      paramLabel = "FUNCTION",
      description =
          "One of ${COMPLETION-CANDIDATES}. pdf is the mass of a discrete distribution, sf is"
              + " P(X > x), and isf is its inverse.")
  Function function = Function.PDF;

  @Parameters(
      index = "2..*",
      arity = "1..*",
      paramLabel = "VALUE",
      description = "Where to evaluate it: a decimal, a fraction, inf or -inf.")
  List<String> values = new ArrayList<>();

  @Mixin final OutputOption output = new OutputOption();

  @Override
  public void run(Console console) throws IOException, InterruptedException {
    Distribution law = Distribution.parse(spec);
    StringBuilder lines = new StringBuilder();
    for (String value : values) {
      lines.append(Numbers.shortest(function.of(law, Numbers.parse(value)))).append('\n');
    }
    output.destination(console).write(lines.toString());
  }
}

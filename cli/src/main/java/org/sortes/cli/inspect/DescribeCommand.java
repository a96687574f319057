package org.sortes.cli.inspect;

import java.io.IOException;
import java.util.Optional;
import org.sortes.api.Distribution;
import org.sortes.cli.io.Console;
import org.sortes.cli.io.Destination;
import org.sortes.cli.options.OutputOption;
import org.sortes.cli.options.PlotOption;
import org.sortes.cli.options.Subcommand;
import org.sortes.report.DistributionReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code sortes describe}. */
@Command(
    name = "describe",
    description = "Print a distribution's mean, spread, shape and percentiles.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  sortes describe 'match(lognormal, median=20, p99=250)'",
      "  sortes describe 'zero-inflated(gamma(shape=2, rate=0.1), p=0.7)' --plot rain.svg",
      "  sortes describe 'poisson(mean=3)' --json"
    })
public final class DescribeCommand implements Subcommand {
  @Parameters(paramLabel = "SPEC", description = "The distribution.")
  String spec = "";

  @Option(names = "--json", description = "Print JSON.")
  boolean json;

  @Mixin final PlotOption plot = new PlotOption();
  @Mixin final OutputOption output = new OutputOption();

  @Override
  public void run(Console console) throws IOException, InterruptedException {
    Destination destination = output.destination(console);
    Optional<Destination> chart = plot.destination(console, destination);
    DistributionReport report = DistributionReport.of(Distribution.parse(spec));
    if (chart.isPresent()) {
      chart.get().write(report.toSvg());
    }
    destination.write(json ? report.toJson().toString() : report.toText());
  }
}

package org.sortes.cli.options;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sortes.cli.io.Console;
import org.sortes.cli.io.Destination;
import org.sortes.report.Fonts;
import picocli.CommandLine.Option;

/** {@code --plot}. */
public final class PlotOption {
  @Option(names = "--plot", paramLabel = "FILE.svg", description = "Also draw a chart, as SVG.")
  @Nullable Path file;

  /**
   * Where the chart goes, if one is wanted. Call it before the work: it checks the path, and that
   * this JDK can draw.
   *
   * @param data where the data go
   */
  public Optional<Destination> destination(Console console, Destination data) throws IOException {
    if (file == null) {
      return Optional.empty();
    }
    if (file.toString().toLowerCase(Locale.ROOT).matches(".*\\.(png|jpe?g|gif|pdf|eps)")) {
      throw new IllegalArgumentException("--plot writes SVG, so name it FILE.svg, not " + file);
    }
    Destination chart = Destination.of(console, file);
    if (chart.isSameAs(data)) {
      throw new IllegalArgumentException("the chart and the data cannot both go to " + file);
    }
    Fonts.require();
    return Optional.of(chart);
  }
}

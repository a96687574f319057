package org.sortes.cli.options;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sortes.cli.io.Console;
import org.sortes.montecarlo.Design;
import picocli.CommandLine.Option;

/** {@code --design}. */
public final class DesignOption {
  @Option(
      names = "--design",
      paramLabel = "D",
      description = "Spread the inputs evenly: sobol, or lhs for a Latin hypercube.")
  @Nullable String spec;

  /** The design, if one is given. */
  public Optional<Design> design() {
    return Optional.ofNullable(spec).map(Design::parse);
  }

  /** The design for one set of so many points, whose warnings are shown. */
  public Optional<Design> design(long count, Console console) {
    Optional<Design> design = design();
    design.ifPresent(
        chosen -> chosen.warnings(count).forEach(warning -> console.note("warning: " + warning)));
    return design;
  }
}

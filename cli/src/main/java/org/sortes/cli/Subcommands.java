package org.sortes.cli;

import java.util.List;
import org.sortes.cli.assess.EstimateCommand;
import org.sortes.cli.assess.TestCommand;
import org.sortes.cli.fit.FitCommand;
import org.sortes.cli.inspect.DescribeCommand;
import org.sortes.cli.inspect.EvalCommand;
import org.sortes.cli.inspect.ListCommand;
import org.sortes.cli.inspect.PeriodCommand;
import org.sortes.cli.inspect.RngCommand;
import org.sortes.cli.options.Subcommand;
import org.sortes.cli.process.EventsCommand;
import org.sortes.cli.process.PathsCommand;
import org.sortes.cli.process.PointsCommand;
import org.sortes.cli.sample.SampleCommand;

/** The list of subcommands. A class is loaded only when its subcommand is asked for. */
final class Subcommands {
  /** In the order of the help. */
  static final List<String> NAMES =
      List.of(
          "list",
          "sample",
          "describe",
          "eval",
          "test",
          "fit",
          "events",
          "points",
          "paths",
          "estimate",
          "rng",
          "period",
          "completion");

  private Subcommands() {}

  static Subcommand create(String name) {
    return switch (name) {
      case "list" -> new ListCommand();
      case "sample" -> new SampleCommand();
      case "describe" -> new DescribeCommand();
      case "eval" -> new EvalCommand();
      case "test" -> new TestCommand();
      case "fit" -> new FitCommand();
      case "events" -> new EventsCommand();
      case "points" -> new PointsCommand();
      case "paths" -> new PathsCommand();
      case "estimate" -> new EstimateCommand();
      case "rng" -> new RngCommand();
      case "period" -> new PeriodCommand();
      case "completion" -> new CompletionCommand();
      default -> throw new IllegalArgumentException("unknown command '" + name + "'");
    };
  }
}

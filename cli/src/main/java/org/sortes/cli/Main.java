package org.sortes.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import org.sortes.cli.io.Console;
import org.sortes.cli.options.Subcommand;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** The {@code sortes} command. */
public final class Main {
  private static final String PLUGINS = "--plugins";

  /** Wide enough that no example is broken in two. */
  private static final int HELP_WIDTH = 100;

  private Main() {}

  /** Runs the command on the standard streams, and exits with its code. */
  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    // No option has such a type, and loading them all slows every start.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    System.exit(run(Console.standard(), args));
  }

  /**
   * Runs the command in this JVM.
   *
   * @return the exit code: 0 for success, 2 for bad input and 1 otherwise
   */
  public static int run(Console console, String... args) {
    try {
      String[] words = asOptions(args);
      int at = afterPlugins(words);
      String name = at < words.length && Subcommands.NAMES.contains(words[at]) ? words[at] : null;
      CommandLine parser = parser(name);
      if (name != null) {
        CommandSpec command =
            Objects.requireNonNull(parser.getSubcommands().get(name)).getCommandSpec();
        words = SpecFileOption.expand(words, at, command, console.in());
      }
      execute(console, LeadingMinus.parse(parser, words));
      console.out().flush();
      return 0;
    } catch (Exception | VirtualMachineError | LinkageError failure) {
      return Failures.report(failure, console);
    }
  }

  /** Takes "help fit" for "fit --help", and "version" for "--version". */
  private static String[] asOptions(String[] args) {
    if (args.length == 0 || !(args[0].equals("help") || args[0].equals("version"))) {
      return args;
    }
    String[] words = Arrays.copyOfRange(args, 1, args.length + 1);
    words[args.length - 1] = "--" + args[0];
    return words;
  }

  private static void execute(Console console, ParseResult parsed)
      throws IOException, InterruptedException {
    List<Path> folders = new ArrayList<>();
    ParseResult last = parsed;
    for (ParseResult level = parsed; level != null; level = level.subcommand()) {
      folders.addAll(level.matchedOptionValue(PLUGINS, new ArrayList<Path>()));
      last = level;
    }
    if (parsed.isUsageHelpRequested() || last.isUsageHelpRequested()) {
      console.print(usage(last));
    } else if (parsed.isVersionHelpRequested()) {
      console.print("sortes " + version() + "\n");
    } else if (last.commandSpec().userObject() instanceof Subcommand subcommand) {
      FileArguments.check(last);
      try (Plugins plugins = Plugins.install(folders)) {
        plugins.reportProblems(console);
        subcommand.run(console);
      }
    } else {
      throw new IllegalArgumentException(
          "name a command: " + String.join(", ", Subcommands.NAMES) + " (see 'sortes --help')");
    }
  }

  private static int afterPlugins(String[] args) {
    int at = 0;
    while (at < args.length && args[at].startsWith(PLUGINS)) {
      at += args[at].equals(PLUGINS) ? 2 : 1;
    }
    return at;
  }

  /** Reading a subcommand's annotations takes time, so only the one that is named is added. */
  static CommandLine parser(@Nullable String only) {
    CommandSpec root = CommandSpec.create().name("sortes");
    root.usageMessage()
        .description("Draws random values, and tests whether data follow a distribution.", "")
        .commandListHeading("%nCommands:%n")
        .footerHeading("%nExamples:%n")
        .footer(
            "  sortes sample 'gamma(shape=3, rate=0.2)' -n 10 --seed 42",
            "  sortes sample --pdf '20*x*(1-x)^3' --on=0,1 -n 1e6 -o x.txt --plot x.svg",
            "  sortes test x.txt --against 'beta(alpha=2, beta=4)'",
            "  sortes fit x.txt",
            "",
            "'sortes COMMAND --help' has more. The exit code is 0 on success whatever a",
            "test's verdict, 2 for bad input and 1 otherwise.");
    root.addOption(
        OptionSpec.builder("-V", "--version")
            .versionHelp(true)
            .description("Print the version.")
            .build());
    CommandLine parser = withCommonOptions(new CommandLine(root));
    for (String name : only == null ? Subcommands.NAMES : List.of(only)) {
      parser.addSubcommand(name, withCommonOptions(new CommandLine(Subcommands.create(name))));
    }
    return parser.setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
  }

  private static CommandLine withCommonOptions(CommandLine command) {
    SpecFileOption.addTo(command.getCommandSpec());
    command
        .getCommandSpec()
        .addOption(
            OptionSpec.builder(PLUGINS)
                .paramLabel("DIR")
                .type(List.class)
                .auxiliaryTypes(Path.class)
                .description("Add the plugin jars in this folder.")
                .build())
        .addOption(
            OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Print this help.")
                .build())
        .usageMessage()
        .width(HELP_WIDTH)
        .sortOptions(false)
        .abbreviateSynopsis(true);
    return command;
  }

  private static String usage(ParseResult parsed) {
    StringWriter text = new StringWriter();
    parsed.commandSpec().commandLine().usage(new PrintWriter(text), CommandLine.Help.Ansi.OFF);
    return text.toString();
  }

  private static String version() throws IOException {
    Properties properties = new Properties();
    try (InputStream in = Main.class.getResourceAsStream("version.properties")) {
      properties.load(Objects.requireNonNull(in, "version.properties"));
    }
    return properties.getProperty("version", "of unknown version");
  }
}

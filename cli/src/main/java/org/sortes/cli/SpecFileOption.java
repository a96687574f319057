package org.sortes.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.sortes.api.Spec;
import org.sortes.data.SpecFile;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Lets {@code --spec-file FILE} stand for the main spec of any command that has one. */
final class SpecFileOption {
  static final String NAME = "--spec-file";

  /** Where a command that has no positional SPEC takes its main spec. */
  private static final List<String> OPTIONS =
      List.of("--against", "--over", "--family", "--region");

  private SpecFileOption() {}

  private static Optional<ArgSpec> mainSpec(CommandSpec command) {
    return Stream.<ArgSpec>concat(
            command.positionalParameters().stream().filter(arg -> arg.paramLabel().equals("SPEC")),
            OPTIONS.stream().map(command::findOption).filter(Objects::nonNull))
        .findFirst();
  }

  private static String nameOf(ArgSpec arg) {
    return arg instanceof OptionSpec option ? option.longestName() : arg.paramLabel();
  }

  static void addTo(CommandSpec command) {
    mainSpec(command)
        .ifPresent(
            arg ->
                command.addOption(
                    OptionSpec.builder(NAME)
                        .paramLabel("FILE")
                        .type(String.class)
                        .description(
                            "Read " + nameOf(arg) + " from a file, or from - for standard input.")
                        .build()));
  }

  /** The words with the file's spec put in, right after the command's name at {@code at}. */
  static String[] expand(String[] words, int at, CommandSpec command, InputStream in)
      throws IOException {
    Optional<ArgSpec> target = mainSpec(command);
    for (int i = at + 1; i < words.length && target.isPresent(); i++) {
      boolean joined = words[i].startsWith(NAME + "=");
      if (joined || (words[i].equals(NAME) && i + 1 < words.length)) {
        String file = joined ? words[i].substring(NAME.length() + 1) : words[i + 1];
        Spec spec = file.equals("-") ? SpecFile.read(in) : SpecFile.read(Path.of(file));
        List<String> expanded = new ArrayList<>(List.of(words));
        expanded.add(at + 1, (target.get().isOption() ? nameOf(target.get()) + "=" : "") + spec);
        return expanded.toArray(String[]::new);
      }
    }
    return words;
  }
}

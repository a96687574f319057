package org.sortes.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.sortes.cli.options.DataOptions;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/**
 * Checks the files of any command against one another. An argument with the label FILE is read if
 * it is a {@code String}, which may be "-", and is written if it is a {@code Path}.
 */
final class FileArguments {
  private FileArguments() {}

  static void check(ParseResult parsed) throws IOException {
    List<String> inputs = files(parsed, String.class);
    if (inputs.size() == (parsed.hasMatchedOption(SpecFileOption.NAME) ? 1 : 0)) {
      refuseReaderOptions(parsed);
    }
    if (inputs.indexOf("-") != inputs.lastIndexOf("-")) {
      throw new IllegalArgumentException("only one of the files can be standard input");
    }
    for (String output : files(parsed, Path.class)) {
      for (String input : inputs) {
        if (isFile(input) && isFile(output) && Files.isSameFile(Path.of(input), Path.of(output))) {
          throw new IllegalArgumentException("the output would replace the data in " + input);
        }
      }
    }
  }

  private static List<String> files(ParseResult parsed, Class<?> type) {
    return parsed.matchedArgs().stream()
        .filter(arg -> arg.type() == type && arg.paramLabel().startsWith("FILE"))
        .map(ArgSpec::<Object>getValue)
        .map(Object::toString)
        .toList();
  }

  private static boolean isFile(String name) {
    return !name.equals("-") && Files.isRegularFile(Path.of(name));
  }

  private static void refuseReaderOptions(ParseResult parsed) {
    for (CommandSpec mixin : parsed.commandSpec().mixins().values()) {
      for (OptionSpec option : mixin.options()) {
        String name = option.longestName();
        if (mixin.userObject() instanceof DataOptions && parsed.hasMatchedOption(name)) {
          throw new IllegalArgumentException(name + " says how to read a file, but none is read");
        }
      }
    }
  }
}

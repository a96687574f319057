package org.sortes.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sortes.checks.Repository.ROOT;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the manual. A page's java blocks are the statements of one program, except those that start
 * with an import or a package, which are whole files. Its sh blocks run in order, in an empty
 * folder.
 */
class ManualIT {
  private static final String CLASS_PATH = System.getProperty("java.class.path");

  @TempDir Path folder;

  static Stream<Path> pages() {
    return Stream.concat(
        Stream.of(ROOT.resolve("README.md")),
        Repository.files(ROOT.resolve("docs"), ".md").stream());
  }

  private static List<String> blocks(Path page, String language) throws IOException {
    return Pattern.compile("(?ms)^```" + language + "\n(.*?)^```")
        .matcher(Files.readString(page))
        .results()
        .map(block -> block.group(1))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void theJavaCompilesAndRuns(Path page) throws Exception {
    StringBuilder statements = new StringBuilder();
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-proc:none",
                "-nowarn",
                "-encoding",
                "UTF-8",
                "-cp",
                CLASS_PATH,
                "-d",
                folder.toString()));
    for (String block : blocks(page, "java")) {
      if (block.startsWith("package ") || block.startsWith("import ")) {
        Matcher name =
            Pattern.compile("(?m)^(?:public |final )*(?:class|record) (\\w+)").matcher(block);
        assertTrue(name.find(), block);
        arguments.add(Files.writeString(folder.resolve(name.group(1) + ".java"), block).toString());
      } else {
        statements.append(block);
      }
    }
    String imports =
        Stream.concat(
                Modules.exportedPackages().stream(),
                Stream.of("java.util", "java.util.function", "java.util.stream", "java.nio.file"))
            .map(name -> "import " + name + ".*;\n")
            .collect(Collectors.joining());
    String program =
        imports
            + "class Page { public static void main(String[] args) throws Exception {\n"
            + statements
            + "}}";
    arguments.add(Files.writeString(folder.resolve("Page.java"), program).toString());
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, errors, arguments.toArray(String[]::new));
    assertEquals(0, status, page + "\n" + errors.toString(StandardCharsets.UTF_8));
    if (!statements.isEmpty()) {
      Files.createSymbolicLink(folder.resolve("examples"), ROOT.resolve("examples"));
      Repository.run(
          folder,
          Repository.JAVA,
          "-cp",
          Repository.searchPath(List.of(folder, Repository.JAR)),
          "Page");
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void theCommandsSucceed(Path page) throws Exception {
    // Not the launcher itself, which could start Maven inside Maven. The CI script runs that.
    Path launcher =
        Files.writeString(
            folder.resolve("sortes"),
            "#!/bin/sh\nexec '" + Repository.JAVA + "' -jar '" + Repository.JAR + "' \"$@\"\n");
    assertTrue(launcher.toFile().setExecutable(true));
    Files.createSymbolicLink(folder.resolve("examples"), ROOT.resolve("examples"));
    Repository.run(
        folder, "bash", "-e", "-o", "pipefail", "-c", String.join("", blocks(page, "sh")));
  }

  @ParameterizedTest
  @MethodSource("pages")
  void theLinksLeadSomewhere(Path page) throws IOException {
    Pattern.compile("]\\((?!https?:)([^)#\\s]+\\.\\w+|[^)#\\s]+/)(#[^)]*)?\\)")
        .matcher(Files.readString(page).replaceAll("(?ms)^```.*?^```", ""))
        .results()
        .forEach(
            link ->
                assertTrue(
                    Files.exists(page.resolveSibling(link.group(1))), page + ": " + link.group(1)));
  }
}

package org.sortes.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sortes.checks.Repository.JAR;
import static org.sortes.checks.Repository.JAVA;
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
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs the manual, and compares what it prints with the outputs that it shows (see {@link
 * ManualBlock}). A page's sh blocks run in order, in an empty folder. Its java blocks are the
 * statements of one program, except those that start with an import or a package. Those are whole
 * files, and one is run if its output is shown.
 */
class ManualIT {
  private static final String CLASS_PATH = System.getProperty("java.class.path");

  /**
   * These runs are too short to repay the optimising compiler. Without it they take half the CPU
   * time.
   */
  private static final String QUICK_JAVA =
      "'%s' -XX:TieredStopAtLevel=1 -XX:+UseSerialGC".formatted(JAVA);

  /** Is printed after each block, so that one process can run them all. */
  private static final String END = "end-of-block";

  @TempDir Path folder;

  /** All pages, or with {@code -Dmanual=tutorial,README} those that are named. */
  static Stream<Path> pages() {
    String names = System.getProperty("manual", ".*").replace(',', '|');
    return Stream.concat(
            Stream.of(ROOT.resolve("README.md")),
            Repository.files(ROOT.resolve("docs"), ".md").stream())
        .filter(page -> page.getFileName().toString().matches("(" + names + ")\\.md"));
  }

  @BeforeEach
  void furnishTheFolder() throws IOException {
    // Not the launcher itself, which could start Maven inside Maven. The CI script runs that.
    String script = "#!/bin/sh\nexec " + QUICK_JAVA + " -jar '" + JAR + "' \"$@\"\n";
    assertTrue(Files.writeString(folder.resolve("sortes"), script).toFile().setExecutable(true));
    Path examples = Files.createDirectory(folder.resolve("examples"));
    for (Path file : Repository.files(ROOT.resolve("examples"), "")) {
      Files.copy(file, examples.resolve(file.getFileName()));
    }
  }

  /** Gives what a terminal would show. The JVM would announce the options that are unset here. */
  private String shell(String script) throws Exception {
    String start = "exec 2>&1; unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS\n";
    return Repository.run(folder, "bash", "-e", "-o", "pipefail", "-c", start + script);
  }

  private static void compare(List<ManualBlock> blocks, String printed) {
    String[] parts = printed.split(END + "\\R", -1);
    assertEquals(blocks.size() + 1, parts.length, printed);
    StringBuilder faults = new StringBuilder();
    for (int i = 0; i < blocks.size(); i++) {
      ManualBlock block = blocks.get(i);
      if (!block.agreesWith(parts[i])) {
        faults.append(
            "\n%s\nprints\n%s\nbut the manual shows\n%s"
                .formatted(block.code(), parts[i], block.output()));
      }
    }
    assertTrue(faults.isEmpty(), faults::toString);
  }

  private void runCommands(String page) throws Exception {
    List<ManualBlock> blocks = ManualBlock.of(page, "sh");
    String script =
        blocks.stream()
            .map(block -> block.code() + "echo " + END + "\n")
            .collect(Collectors.joining());
    compare(blocks, shell(script));
  }

  private void runJava(String page) throws Exception {
    List<ManualBlock> run = new ArrayList<>();
    List<Path> files = new ArrayList<>();
    StringBuilder statements = new StringBuilder();
    for (ManualBlock block : ManualBlock.of(page, "java")) {
      String code = block.code();
      if (code.startsWith("package ") || code.startsWith("import ")) {
        Matcher name =
            Pattern.compile("(?m)^(?:public |final )*(?:class|record) (\\w+)").matcher(code);
        assertTrue(name.find(), code);
        files.add(Files.writeString(folder.resolve(name.group(1) + ".java"), code));
        if (block.output() == null) {
          continue;
        }
        code = name.group(1) + ".main(args);\n";
      }
      run.add(block);
      statements.append(code).append("System.out.println(\"" + END + "\");\n");
    }
    if (!run.isEmpty()) {
      files.add(Files.writeString(folder.resolve("Page.java"), program(statements.toString())));
    }
    if (!files.isEmpty()) {
      compile(files);
    }
    if (!run.isEmpty()) {
      String path = Repository.searchPath(List.of(JAR, folder));
      compare(
          run, shell(QUICK_JAVA + " -Duser.language=en -Duser.country=US -cp '" + path + "' Page"));
    }
  }

  private static String program(String statements) {
    return Stream.concat(
                Modules.exportedPackages().stream(),
                Stream.of("java.util", "java.util.function", "java.util.stream", "java.nio.file"))
            .map(name -> "import " + name + ".*;\n")
            .collect(Collectors.joining())
        + "class Page { public static void main(String[] args) throws Exception {\n"
        + statements
        + "}}";
  }

  private void compile(List<Path> files) {
    Stream<Object> options =
        Stream.of("-proc:none", "-nowarn", "-encoding", "UTF-8", "-cp", CLASS_PATH, "-d", folder);
    String[] arguments =
        Stream.concat(options, files.stream()).map(Object::toString).toArray(String[]::new);
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status = ToolProvider.getSystemJavaCompiler().run(null, null, errors, arguments);
    assertEquals(0, status, errors.toString(StandardCharsets.UTF_8));
  }

  @ParameterizedTest
  @MethodSource("pages")
  void theJavaPrintsWhatIsShown(Path page) throws Exception {
    runJava(Files.readString(page));
  }

  @ParameterizedTest
  @MethodSource("pages")
  void theCommandsPrintWhatIsShown(Path page) throws Exception {
    runCommands(Files.readString(page));
  }

  private static String page(String language, String code, String output) {
    return "```" + language + "\n" + code + "\n```\n\n```output\n" + output + "\n```\n";
  }

  private static void assertFails(String message, Executable check) {
    AssertionError failure = assertThrows(AssertionError.class, check);
    assertTrue(String.valueOf(failure.getMessage()).contains(message), failure::toString);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1\n2\n34", "1\n...", "...\n3...", "...\n2\n...", "1\n...\n2\n34"})
  void linesMayBeLeftOut(String output) throws Exception {
    runCommands(page("sh", "echo 1; echo 2 >&2; echo 34", output));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1\n2\n4",
        "1\n2\n4...",
        "1...",
        "1\n2",
        "2\n3",
        "1\n3",
        "1\n2\n3\n4",
        "...\n3\n...\n1\n..."
      })
  void aWrongOutputOfACommandFails(String output) {
    assertFails(
        "but the manual shows", () -> runCommands(page("sh", "echo 1; echo 2; echo 3", output)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "System.out.println(6 * 7);",
        "import java.util.*;\nclass A { static void main(String[] a) { System.out.println(42); } }"
      })
  void aWrongOutputOfJavaFails(String code) {
    assertFails("prints\n42", () -> runJava(page("java", code, "43")));
  }

  @Test
  void anOutputOfNothingThatRunsFails() {
    assertFails("must follow", () -> runCommands(page("text", "echo 1", "1")));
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

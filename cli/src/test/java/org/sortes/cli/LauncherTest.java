package org.sortes.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The launcher, in a small checkout of its own, with stand-ins for Maven and Java. */
@EnabledOnOs({OS.LINUX, OS.MAC})
class LauncherTest {
  private static final String MAVEN =
      """
      cat >/dev/null
      echo "$@" >>builds
      echo maven speaks
      printf half >cli/target/sortes.jar
      [ ! -e broken ] || exit 1
      sleep ${PAUSE:-0}
      echo whole >cli/target/sortes.jar
      """;

  private static final String JAVA =
      """
      case $1 in
        -XX:DumpLoadedClassList=*) exit 0 ;;
        -Xshare:dump) echo "$0" >>dumps; echo "$0" >"${3#*=}"; [ ! -e no-archive ]; exit ;;
        -XX:SharedArchiveFile=*) cat "${1#*=}" >>shared ;;
      esac
      until [ "$1" = -jar ]; do case $1 in -Xmx*|-Dx*) echo "$1" ;; esac; shift; done
      cat "$2"
      shift 2
      printf '%s\\n' "$@"
      cat
      """;

  private record Result(int exit, String out, String err) {}

  @TempDir Path folder;
  private Path root;

  @BeforeEach
  void makeCheckout() throws IOException {
    root = folder.resolve("a checkout");
    for (String file : List.of("pom.xml", "api/src/main/A.java", "api/src/test/ATest.java")) {
      Files.setLastModifiedTime(write(root.resolve(file), ""), FileTime.fromMillis(0));
    }
    script(root.resolve("sortes"), Files.readString(Path.of("../sortes")));
    script(folder.resolve("tools/mvn"), "#!/bin/sh\n" + MAVEN);
    script(folder.resolve("a jdk/bin/java"), "#!/bin/sh\n" + JAVA);
    Files.createSymbolicLink(folder.resolve("tools/sortes"), Path.of("../a checkout/sortes"));
  }

  private static Path write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  private static void script(Path file, String text) throws IOException {
    assertTrue(write(file, text).toFile().setExecutable(true));
  }

  private Result shell(String line) throws Exception {
    ProcessBuilder builder = new ProcessBuilder("sh", "-c", line).directory(folder.toFile());
    builder.environment().put("JAVA_HOME", folder.resolve("a jdk").toString());
    builder.environment().put("PATH", folder.resolve("tools") + ":" + System.getenv("PATH"));
    builder.environment().remove("JAVA_OPTS");
    Process process = builder.redirectInput(new File("/dev/null")).start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Result(process.waitFor(), out, err);
  }

  private int builds() throws IOException {
    return Files.readAllLines(root.resolve("builds")).size();
  }

  @Test
  void buildsOnceAndPassesEverythingOn() throws Exception {
    Result first = shell("echo data | JAVA_OPTS='-Xmx1g -Dx=*' sortes 'a  b' '*'");
    assertEquals("-Xmx1g\n-Dx=*\nwhole\na  b\n*\ndata\n", first.out());
    assertTrue(first.err().contains("maven speaks"));
    assertEquals(new Result(0, "whole\nx\n", ""), shell("sortes x"));
    assertEquals(1, builds());
  }

  @Test
  void aChangedSourceIsBuiltButAChangedTestIsNot() throws Exception {
    shell("sortes x");
    FileTime later = FileTime.fromMillis(System.currentTimeMillis() + 60_000);
    Files.setLastModifiedTime(root.resolve("api/src/test/ATest.java"), later);
    shell("sortes x");
    assertEquals(1, builds());
    Files.setLastModifiedTime(root.resolve("api/src/main/A.java"), later);
    shell("sortes x");
    assertEquals(2, builds());
  }

  @Test
  void twoCopiesInAPipeShareOneBuild() throws Exception {
    assertEquals("whole\nb\nwhole\na\n", shell("export PAUSE=1; sortes a | sortes b").out());
    assertEquals(1, builds());
  }

  private List<String> lines(String name) throws IOException {
    return Files.exists(folder.resolve(name))
        ? Files.readAllLines(folder.resolve(name))
        : List.of();
  }

  @Test
  void eachJdkMakesOneArchiveOfClassesAndUsesItsOwn() throws Exception {
    String first = folder.resolve("a jdk/bin/java").toString();
    Path second = folder.resolve("other/bin/java");
    script(second, "#!/bin/sh\n" + JAVA);
    shell("sortes x; JAVA_HOME='" + folder.resolve("other") + "' sortes x; sortes x");
    assertEquals(List.of(first, second.toString()), lines("dumps"));
    assertEquals(List.of(first, second.toString(), first), lines("shared"));
    shell("JAVA_OPTS=-Xshare:off sortes x");
    assertEquals(3, lines("shared").size());
    shell("rm 'a checkout/cli/target/sortes.jar'; sortes x");
    assertEquals(3, lines("dumps").size());
  }

  @Test
  void aJvmThatCannotMakeAnArchiveIsAskedOnceAndRunsWithout() throws Exception {
    write(folder.resolve("no-archive"), "");
    assertEquals("whole\nx\nwhole\ny\n", shell("sortes x; sortes y").out());
    assertEquals(1, lines("dumps").size());
    assertEquals(List.of(), lines("shared"));
  }

  /** A stand-in for touch refuses, since permissions do not bind the superuser. */
  @Test
  void aFolderThatCannotBeWrittenGetsNoArchive() throws Exception {
    write(root.resolve("cli/target/sortes.jar"), "whole\n");
    script(folder.resolve("tools/touch"), "#!/bin/sh\necho read-only >&2; exit 1");
    assertEquals(new Result(0, "whole\nx\n", ""), shell("sortes x"));
    assertEquals(List.of(), lines("dumps"));
  }

  @Test
  void aFailedBuildLeavesNoJar() throws Exception {
    write(root.resolve("broken"), "");
    Result result = shell("sortes x");
    assertEquals(1, result.exit());
    assertEquals("", result.out());
    assertFalse(Files.exists(root.resolve("cli/target/sortes.jar")));
  }

  @Test
  void aBuildThatWasKilledIsDoneAgain() throws Exception {
    write(root.resolve("cli/target/sortes.jar"), "half");
    shell("ln -s $$ 'a checkout/cli/target/sortes.lock'");
    assertEquals("whole\nx\n", shell("sortes x").out());
  }
}

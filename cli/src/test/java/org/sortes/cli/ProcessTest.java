package org.sortes.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What only a process of its own can show. */
class ProcessTest {
  private static final String NORMAL = "normal(mean=0, sd=1)";

  private static ProcessBuilder sortes(String jvmOption, String... args) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(jvmOption, "-cp", System.getProperty("java.class.path")));
    command.add(Main.class.getName());
    command.addAll(List.of(args));
    ProcessBuilder builder = new ProcessBuilder(command);
    // The JVM announces these on standard error.
    builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
    return builder;
  }

  private static String errors(Process process) throws IOException {
    return new String(process.getErrorStream().readAllBytes(), UTF_8);
  }

  @Test
  void aHundredMillionValuesFitInASmallHeap() throws Exception {
    Process process =
        sortes("-Xmx64m", "sample", NORMAL, "-n=1e8", "--seed=1", "--format=npy", "--threads=7")
            .start();
    long bytes = process.getInputStream().transferTo(OutputStream.nullOutputStream());
    assertEquals("", errors(process));
    assertEquals(0, process.waitFor());
    assertEquals(128 + 800_000_000L, bytes);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          events hawkes(baseline=1,jump=2,decay=1) --until=1e3 | 2 | than the limit of 4000000
          points --intensity=1e7*(x+1) --region=disc(radius=1) | 2 | than the limit of 4000000
          events --rate=3.9e6 --until=1                        | 1 | JAVA_OPTS=-Xmx
          """)
  void aFullHeapIsBlamedOnlyWithinTheLimit(String command, int exit, String words)
      throws Exception {
    Process process = sortes("-Xmx24m", (command + " --seed=1 --limit=4e6").split(" ")).start();
    String message = errors(process);
    assertTrue(message.contains(words), message);
    assertEquals(exit, process.waitFor());
  }

  @Test
  void dataTooLargeForTheHeapAreToldHowToRaiseIt(@TempDir Path folder) throws Exception {
    Path file = Files.writeString(folder.resolve("big.txt"), "1\n".repeat(4_000_000));
    Process process = sortes("-Xmx24m", "fit", file.toString()).start();
    assertTrue(errors(process).matches("sortes: out of memory .* JAVA_OPTS=-Xmx1g .*\n"));
    assertEquals(1, process.waitFor());
  }

  @Test
  void aClosedPipeEndsAnEndlessRunQuietlyAndNoLocaleChangesANumber() throws Exception {
    Process process = sortes("-Duser.language=de", "sample", NORMAL, "-n=1e18", "--seed=1").start();
    try (InputStream out = process.getInputStream()) {
      String first = Run.sortes("sample", NORMAL, "-n=3", "--seed=1").succeeds().out();
      assertEquals(first, new String(out.readNBytes(first.length()), UTF_8));
    }
    assertEquals("", errors(process));
    assertEquals(0, process.waitFor());
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aFullDiskIsNotTakenForAClosedPipe() throws Exception {
    Process process =
        sortes("-Xmx64m", "rng", "--seed=1").redirectOutput(new File("/dev/full")).start();
    assertTrue(errors(process).startsWith("sortes: "));
    assertEquals(1, process.waitFor());
  }

  @Test
  void aJdkThatCannotDrawSaysSoBeforeTheWork(@TempDir Path folder) throws Exception {
    Path chart = folder.resolve("x.svg");
    Process process =
        sortes("--limit-modules=java.base", "sample", NORMAL, "-n=9", "--plot=" + chart).start();
    assertEquals(-1, process.getInputStream().read());
    assertTrue(errors(process).startsWith("sortes: charts need a JDK with"));
    assertEquals(1, process.waitFor());
    assertFalse(Files.exists(chart));
  }
}

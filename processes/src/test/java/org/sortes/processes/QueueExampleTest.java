package org.sortes.processes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class QueueExampleTest {
  private static double number(String output, String before) {
    Matcher matcher = Pattern.compile(before + " *([0-9.]+)").matcher(output);
    assertTrue(matcher.find(), output);
    return Double.parseDouble(matcher.group(1));
  }

  @Test
  void runsAsASingleFileAndMatchesTheKnownMeanWait() throws Exception {
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                "../examples/Queue.java")
            .redirectErrorStream(true)
            .start();
    String output = new String(java.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, java.waitFor(), output);
    // With load r and unit service rate, the mean wait is r/(1 - r), and n times the variance of
    // its estimate tends to r(2 + 5r - 4r² + r³)/(1 - r)⁴ (Daley 1968). Five standard errors.
    assertEquals(4, number(output, "customers: mean wait"), 5 * Math.sqrt(1976 / 2e6));
    assertEquals(85, number(output, "\n  10"), 5 * Math.sqrt(85 / 1000.0));
  }
}

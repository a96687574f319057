package org.sortes.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sortes.cli.Run.piped;
import static org.sortes.cli.Run.sortes;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SpecFileTest {
  private static final String SPEC = "piecewise(\r\n  0: 0,\r\n  10: 0.5,\r\n  30: 1)\r\n";

  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("model.spec"), text);
  }

  @Test
  void itStandsForAPositionalSpecWhereverItIsGiven() throws IOException {
    Path file = file(SPEC);
    assertArrayEquals(
        new double[] {20}, sortes("eval", "quantile", 0.75, "--spec-file", file).numbers());
    assertArrayEquals(
        sortes("sample", SPEC, "-n", 3, "--seed", 1).numbers(),
        sortes("sample", "--spec-file=" + file, "-n", 3, "--seed", 1).numbers());
  }

  @Test
  void itStandsForTheOptionThatTakesTheMainSpec() throws IOException {
    String data = "1\n4\n9\n12\n25\n";
    assertEquals(
        piped(data, "test", "-", "--against", SPEC, "--seed", 1).succeeds().out(),
        piped(data, "test", "-", "--spec-file", file(SPEC), "--seed", 1).succeeds().out());
  }

  @Test
  void itMayBePipedAndInUtf16() {
    assertArrayEquals(
        new double[] {0.5},
        piped(SPEC.getBytes(UTF_16), "eval", "--spec-file", "-", "cdf", 10).numbers());
  }

  @Test
  void whatCannotBeUsedIsRefusedAndTheFileIsKept() throws IOException {
    sortes("sample", "--spec-file", folder.resolve("absent")).isRefused("absent");
    sortes("sample", "--spec-file", folder).isRefused("is a folder");
    sortes("sample", "--spec-file", file("gamma(shape="))
        .isRefused("model.spec", "expected a value");
    sortes("sample", "--spec-file", file(" ".repeat(32_000_001))).isRefused("at most 32000000");
    piped(SPEC, "test", "-", "--spec-file", "-").isRefused("only one of the files");
    Path file = file(SPEC);
    sortes("sample", "--spec-file", file, "-n", 1, "-o", file).isRefused("would replace");
    assertEquals(SPEC, Files.readString(file));
  }
}

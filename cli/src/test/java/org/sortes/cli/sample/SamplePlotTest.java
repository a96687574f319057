package org.sortes.cli.sample;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sortes.cli.Run.sortes;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SamplePlotTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cauchy(location=0, scale=1)",
        "gamma(shape=0.01, rate=1)",
        "normal(mean=1e15, sd=0.001)",
        "poisson(mean=0)",
        "poisson(mean=604800)",
        "mix(1: poisson(mean=3), 1: normal(mean=0, sd=1))"
      })
  void anAwkwardLawIsDrawnAndItsValuesAreUnchanged(String law) throws IOException {
    Path chart = folder.resolve("x.svg");
    assertEquals(
        sortes("sample", law, "-n=1000", "--seed=1").succeeds().out(),
        sortes("sample", law, "-n=1000", "--seed=1", "--plot", chart).succeeds().out());
    String svg = Files.readString(chart);
    assertTrue(svg.contains("<title>" + law.substring(0, law.indexOf('('))));
    assertFalse(svg.contains("NaN"));
  }

  @Test
  void aBadPathIsRefusedBeforeAnyValueIsWritten() {
    String law = "poisson(mean=3)";
    Path same = folder.resolve("x.svg");
    sortes("sample", law, "-n=9", "--plot", folder.resolve("no/x.svg")).isRefused("does not exist");
    sortes("sample", law, "-n=9", "--plot", folder.resolve("x.png")).isRefused("SVG");
    sortes("sample", law, "-n=9", "--plot", same, "-o", same).isRefused("both");
  }
}

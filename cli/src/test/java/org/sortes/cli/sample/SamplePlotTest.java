package org.sortes.cli.sample;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sortes.cli.Run.sortes;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sortes.api.Distribution;

class SamplePlotTest {
  @TempDir Path folder;

  @Test
  void binsAreClosedAboveAndSharesCountWhatLiesOutside() {
    Histogram histogram = new Histogram(new double[] {0, 1, 2});
    histogram.add(new double[] {-1, 0, 0.5, 1});
    histogram.add(new double[] {1.5, 2, 3, 4});
    assertArrayEquals(new double[] {3 / 8.0, 2 / 8.0}, histogram.shares());
    assertEquals(3, histogram.outside());
  }

  @Test
  void eachAtomHasItsOwnBar() {
    SamplePlot plot = new SamplePlot(Distribution.parse("categorical(0.5: 1, 0.75: 1, 9: 2)"), 4);
    plot.histogram().add(new double[] {0.5, 0.75, 9, 9});
    assertArrayEquals(new double[] {0.25, 0.25, 0.5}, plot.histogram().shares());
  }

  @Test
  void wideBinsHoldEqualNumbersOfIntegers() {
    SamplePlot plot = new SamplePlot(Distribution.parse("discrete-uniform(min=1, max=997)"), 997);
    plot.histogram().add(IntStream.rangeClosed(1, 997).asDoubleStream().toArray());
    double[] shares = plot.histogram().shares();
    assertEquals(0, plot.histogram().outside());
    assertEquals(shares[0], shares[shares.length / 2]);
    assertEquals(shares[0], shares[shares.length - 2]);
  }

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

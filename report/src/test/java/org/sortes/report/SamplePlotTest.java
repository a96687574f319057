package org.sortes.report;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sortes.api.Distribution;

class SamplePlotTest {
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
    SamplePlot plot = SamplePlot.of(Distribution.parse("categorical(0.5: 1, 0.75: 1, 9: 2)"), 4);
    plot.add(new double[] {0.5, 0.75, 9, 9});
    assertArrayEquals(new double[] {0.25, 0.25, 0.5}, plot.histogram().shares());
  }

  @Test
  void wideBinsHoldEqualNumbersOfIntegers() {
    SamplePlot plot = SamplePlot.of(Distribution.parse("discrete-uniform(min=1, max=997)"), 997);
    plot.add(IntStream.rangeClosed(1, 997).asDoubleStream().toArray());
    double[] shares = plot.histogram().shares();
    assertEquals(0, plot.histogram().outside());
    assertEquals(shares[0], shares[shares.length / 2]);
    assertEquals(shares[0], shares[shares.length - 2]);
  }
}

package org.sortes.gof.core;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sortes.api.Distribution;
import org.sortes.api.UniformSource;
import org.sortes.distributions.estimation.Observations;
import org.sortes.distributions.estimation.Observations.Kind;
import org.sortes.distributions.estimation.ObservationsBuilder;

class CensoringTest {
  private static final Model UNIFORM = Model.given(Distribution.parse("uniform(min=0, max=1)"));

  private static Observations again(Observations data, double... values) {
    return new Censoring(data).apply(values, x -> x, UniformSource.seeded(1));
  }

  private static double[] rows(Observations data) {
    Observations tallied = data.tallied();
    return IntStream.range(0, tallied.rows())
        .mapToObj(i -> new double[] {tallied.lower(i), tallied.upper(i), (double) tallied.count(i)})
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  @Test
  void fixedLimitsCensorEveryValueBeyondThem() {
    Observations data =
        Observations.builder().atMost(1).exact(2).exact(3).above(5).above(5).build();
    Observations expected =
        Observations.builder().atMost(1).atMost(1).exact(1.1).exact(5).above(5).build();
    assertArrayEquals(rows(expected), rows(again(data, -7, 1, 1.1, 5, 5.01)));
  }

  @Test
  void binsStayTheSameBins() {
    Observations data = Observations.builder().add(0, 1, 5).add(1, 3, 70).add(3, 9, 1).build();
    Observations expected = Observations.builder().add(0, 1, 1).add(3, 9, 2).build();
    assertArrayEquals(rows(expected), rows(again(data, 0.5, 3.1, 8)));
  }

  @Test
  void aValueOutsideEveryIntervalGetsOneLikeThem() {
    Observations data = Observations.builder().add(0, 1, 5).add(2, 4, 7).build();
    Observations expected = Observations.builder().add(1, 2, 1).add(6, 8, 1).add(-2, 0, 1).build();
    assertArrayEquals(rows(expected), rows(again(data, -0.5, 1.5, 7)));
  }

  @Test
  void subjectsThatWereInspectedOnceKeepTheirTimes() {
    Observations data = Observations.builder().atMost(1).above(2).atMost(3).build();
    Observations expected = Observations.builder().above(1).atMost(2).atMost(3).build();
    assertArrayEquals(rows(expected), rows(again(data, 5, 2, 0)));
  }

  /** With uniform limits, a value x is censored with chance x, and at x/2 on average. */
  @Test
  void randomLimitsKeepTheirDistribution() {
    SplittableRandom random = new SplittableRandom(1);
    ObservationsBuilder data = Observations.builder();
    for (int i = 0; i < 20_000; i++) {
      double x = random.nextDouble();
      double limit = random.nextDouble();
      data = x <= limit ? data.exact(x) : data.above(limit);
    }
    double[] values = new double[20_000];
    Arrays.fill(values, 0.4);
    Observations drawn = again(data.build(), values);
    double censored = (double) drawn.count(Kind.RIGHT_CENSORED);
    // Both tolerances are four standard errors of the two samples together.
    assertEquals(0.4, censored / 20_000, 0.021);
    double sum =
        IntStream.range(0, drawn.rows())
            .filter(i -> drawn.kind(i) == Kind.RIGHT_CENSORED)
            .mapToDouble(i -> drawn.lower(i) * (double) drawn.count(i))
            .sum();
    assertEquals(0.2, sum / censored, 0.008);
  }

  /** The function jumps by 1 at 0.1, and has the slope 2/0.8 from 0.2 and 1/0.4 more from 0.6. */
  @Test
  void censoredValuesAreSpreadOverWhatTheyMayBe() {
    Observations data = Observations.builder().exact(0.1).above(0.2).above(0.2).above(0.6).build();
    assertArrayEquals(
        new double[] {0.1, 0.4, 0.7, 0.9}, ExpectedRanks.of(data, UNIFORM).uniforms, 1e-15);
  }
}

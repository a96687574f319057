package org.sortes.distributions.estimation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sortes.distributions.estimation.Fits.assertRefused;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sortes.api.Distribution;
import org.sortes.distributions.estimation.Observations.Kind;

class ObservationsTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private static double logProbability(String spec, double lower, double upper) {
    return Observations.builder()
        .between(lower, upper)
        .build()
        .logLikelihood(Distribution.parse(spec));
  }

  @Test
  void keepsEachKindOfRow() {
    Observations data =
        Observations.builder().exact(3).above(5).atMost(1).add(2, 4, 7).add(9, 9, 0).build();
    assertEquals(
        List.of(Kind.EXACT, Kind.RIGHT_CENSORED, Kind.LEFT_CENSORED, Kind.INTERVAL),
        IntStream.range(0, data.rows()).mapToObj(data::kind).toList());
    assertEquals(List.of(3.0, 5.0, 1.0, 3.0), IntStream.range(0, 4).mapToObj(data::value).toList());
    assertEquals(7, data.count(Kind.INTERVAL));
    Observations rounded = data.rounded(0.5);
    assertEquals(
        List.of(2.75, 3.25, 5.0), List.of(rounded.lower(0), rounded.upper(0), rounded.lower(1)));
    assertEquals("10 observations, 9 censored, rounded to 0.5", rounded.toString());
    assertTrue(Observations.of(1).rounded(1).rounded(0).isExact());
  }

  @Test
  void isNotChangedByItsArrayOrItsBuilder() {
    double[] values = {1, 2};
    Observations copied = Observations.of(values);
    values[0] = 9;
    assertEquals(1, copied.value(0));
    ObservationsBuilder builder = Observations.builder().exact(1);
    Observations first = builder.build();
    builder.add(0, 5, 3).build();
    assertEquals("1 observation", first.toString());
  }

  @Test
  void talliesInOrder() {
    Observations table =
        Observations.builder()
            .above(2)
            .exact(2)
            .exact(-0.0)
            .exact(2)
            .exact(0)
            .above(2)
            .build()
            .tallied();
    assertEquals(
        List.of(0.0, 2.0, INFINITY),
        IntStream.range(0, table.rows()).mapToObj(row -> table.upper(row) + 0.0).toList());
    assertEquals(List.of(2L, 2L, 2L), IntStream.range(0, 3).mapToObj(table::count).toList());
    double[] many = IntStream.range(0, 3000).mapToDouble(i -> 0.1 * (i * 7 % 1000)).toArray();
    Observations thrice = Observations.of(many).tallied();
    assertTrue(
        IntStream.range(0, 1000).allMatch(k -> thrice.value(k) == 0.1 * k && thrice.count(k) == 3));
  }

  @Test
  void refusesBadRowsByName() {
    assertRefused(
        "at index 1, the interval from 5 to 3 is reversed",
        () -> Observations.intervals(new double[] {1, 5}, new double[] {2, 3}));
    assertRefused("a count must be", () -> Observations.counted(new double[] {1}, new long[] {-1}));
    assertRefused("one finite end", () -> Observations.builder().above(-INFINITY));
    assertRefused("finite", () -> Observations.builder().above(INFINITY));
    assertRefused("NaN", () -> Observations.builder().between(Double.NaN, 1));
    assertRefused("no data", () -> Observations.counted(new double[] {1}, new long[] {0}));
    assertRefused(
        "number of flags", () -> Observations.rightCensored(new double[2], new boolean[1]));
    assertRefused(
        "number of observations", () -> Observations.builder().add(1, 1, (long) 1e15).exact(2));
    assertRefused("step", () -> Observations.of(1).rounded(-1));
  }

  /** By mpmath, for the standard normal. Each is checked in both tails. */
  @ParameterizedTest
  @CsvSource({
    "-1, 2, -0.20016629432446258",
    "8, 9, -35.013618593437148",
    "40, 40.01, -805.71746594536839",
    "40, Infinity, -804.60844201375379",
    "1, 0x1.00000004p0, -22.213353950468693",
    "50, 0x1.900000002p5, -1271.7133539732861"
  })
  void keepsTheDigitsOfFarAndNarrowIntervals(String from, String to, double expected) {
    double a = Double.parseDouble(from);
    double b = Double.parseDouble(to);
    assertEquals(expected, logProbability("normal(mean=0, sd=1)", a, b), -1e-14 * expected);
    assertEquals(expected, logProbability("normal(mean=0, sd=1)", -b, -a), -1e-14 * expected);
  }

  @Test
  void takesValleysCountsAndAtoms() {
    String modes = "mix(1: normal(mean=-20, sd=1), 1: normal(mean=20, sd=1))";
    assertEquals(-184.36612866916097, logProbability(modes, -1, 1), 1e-10);
    assertEquals(-1092.9207765614833, logProbability("poisson(mean=3)", 300, 302), 1e-10);
    assertEquals(-3, logProbability("poisson(mean=3)", -INFINITY, 0), 1e-15);
    String rain = "zero-inflated(exponential(rate=1), p=0.25)";
    assertEquals(Math.log(0.25), logProbability(rain, 0, 0), 1e-15);
    assertEquals(Math.log(0.75) - 2, logProbability(rain, 2, 2), 1e-15);
    assertEquals(Math.log(1 - 0.75 / Math.E), logProbability(rain, -1, 1), 1e-15);
    assertEquals(-INFINITY, logProbability(rain, -2, -1));
  }

  @Test
  void wrapsAnglesAndTheirIntervals() {
    String flat = "von-mises(mean=0, kappa=0)";
    assertEquals(-Math.log(2 * Math.PI), logProbability(flat, 100, 100), 1e-14);
    assertEquals(-Math.log(2 * Math.PI), logProbability(flat, Math.PI, Math.PI), 1e-14);
    assertEquals(Math.log(2 / (2 * Math.PI)), logProbability(flat, 2, 4), 1e-12);
    String two = "mix(1: von-mises(mean=0, kappa=0), 1: von-mises(mean=4, kappa=0))";
    assertEquals(-Math.log(2 * Math.PI), logProbability(two, 2, 2), 1e-14);
    String degrees = "affine(" + flat + ", scale=" + 180 / Math.PI + ")";
    assertEquals(-Math.log(360), logProbability(degrees, 350, 350), 1e-14);
  }
}

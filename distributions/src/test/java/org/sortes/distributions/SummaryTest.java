package org.sortes.distributions;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.sortes.api.Distribution;
import org.sortes.api.Providers;

class SummaryTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  static List<String> rows() throws IOException {
    try (InputStream in = SummaryTest.class.getResourceAsStream("summaries.txt")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().skip(1).toList();
    }
  }

  private static Summary of(String spec) {
    return Summary.of(Distribution.parse(spec));
  }

  private static void assertNear(double expected, double actual, double tolerance, String what) {
    double slack = Double.isFinite(expected) ? tolerance * Math.max(1, Math.abs(expected)) : 0;
    assertEquals(expected, actual, slack, what);
  }

  @Test
  void theTableHasEveryFamily() throws IOException {
    Set<String> ids = new TreeSet<>();
    Providers.families().all().stream()
        .filter(family -> family.getClass().getName().startsWith("org.sortes.distributions."))
        .filter(family -> !family.getClass().getName().contains("Test"))
        .forEach(family -> ids.add(family.id()));
    rows().forEach(row -> ids.remove(row.substring(0, row.indexOf('('))));
    // One gives a member of another family, and the other has a test below.
    assertEquals(Set.of("match", "constant"), ids);
  }

  /** The closed forms and the integrals behind them are each held to the table. */
  @ParameterizedTest
  @MethodSource("rows")
  void agreesWithMpmath(String row) {
    String[] cells = row.split(" \\| ", -1);
    double[] v = Arrays.stream(cells).skip(1).mapToDouble(Double::parseDouble).toArray();
    Summary s = of(cells[0]);
    Distribution d = s.distribution();
    // A density that is only a derivative has about five digits in the tails.
    boolean derived = row.matches("density\\((cdf|quantile).*");
    double tolerance = derived ? 1e-4 : row.matches("(stable|noncentral-t).*") ? 1e-9 : 1e-11;
    assertAll(
        () -> assertNear(v[0], s.mean(), tolerance, "mean"),
        () -> assertNear(v[1], s.sd(), tolerance, "sd"),
        () -> assertNear(v[2], s.skewness(), tolerance, "skewness"),
        () -> assertNear(v[2], StandardMoments.integrated(d, 3), tolerance, "its integral"),
        () -> assertNear(v[3], s.excessKurtosis(), tolerance, "kurtosis"),
        () -> assertNear(v[3], StandardMoments.integrated(d, 4) - 3, tolerance, "its integral"),
        () -> assertNear(v[4], s.entropy(), tolerance, "entropy"),
        () -> assertNear(v[5], s.expectation(x -> 1 / (1 + x * x)), tolerance, "expectation"),
        () -> assertNear(v[7], s.hazard(v[6]), tolerance, "hazard"),
        () -> assertNear(v[9], s.expectedShortfall(v[8]), tolerance, "shortfall"));
  }

  /** Every expected value is a closed form. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          exponential(rate=1.01) | exp(x) | 101
          exponential(rate=1) | exp(x) | Infinity
          normal(mean=0, sd=30) | exp(x) | 2.70717827678693e195
          lognormal(meanlog=0, sdlog=1) | exp(x) | Infinity
          student-t(df=50) | -exp(x) | -Infinity
          poisson(mean=3) | exp(x) | 173.269032091252
          geometric(p=0.5) | 2^x | Infinity
          geometric(p=0.5) | 1.99^x | 199
          pareto(shape=20.01, scale=1) | x^20 | 2001
          pareto(shape=20, scale=1) | x^20 | Infinity
          density(f="1/x^21.01", lower=1) | x^20 | 2001
          density(f="1/x^21", lower=1) | x^20 | Infinity
          zeta(exponent=3.5) | x^2 | 2.31853805451503
          zeta(exponent=3) | x^2 | Infinity
          cauchy(location=0, scale=1) | x | NaN
          cauchy(location=0, scale=1) | abs(x) | Infinity
          exponential(rate=1) | 1/x | Infinity
          gamma(shape=5, rate=1) | x^-4 | 0.041666666666666664
          gamma(shape=4, rate=1) | x^-4 | Infinity
          exponential(rate=1) | log(x) | -0.5772156649015329
          normal(mean=0, sd=1) | x > 7 | 1.279812543885835e-12
          normal(mean=1e9, sd=1) | (x-1e9)^2 | 1
          logistic(location=0, scale=1) | exp(x)/(1+exp(x)) | 0.5
          poisson(mean=1e12) | (x-1e12)^2 | 1e12
          poisson(mean=3) | mod(x, 2) | 0.4987606239116668
          mix(1: normal(mean=0, sd=1), 1e-9: normal(mean=1e9, sd=1)) | x | 0.999999999
          """)
  void anExpectationIsRightOrDiverges(String spec, String function, double expected) {
    double actual = of(spec).expectation(Formula.parse(function, "x").asUnary());
    assertEquals(expected, actual, Double.isFinite(expected) ? 1e-9 * Math.abs(expected) : 0);
  }

  /** The power of each tail is exactly 3 or 4, though its reciprocal is no double. */
  @Test
  void aMomentAtTheEdgeOfDivergenceIsInfinite() {
    for (String spec :
        List.of(
            "frechet(shape=3, scale=1)",
            "burr(c=3, k=1, scale=1)",
            "burr(c=1.5, k=2, scale=1)",
            "burr(c=0.75, k=4, scale=1)",
            "log-logistic(shape=3, scale=1)",
            "lomax(shape=3, scale=1)",
            "beta-prime(alpha=2, beta=3, scale=1)",
            "f(df1=3, df2=6)",
            "noncentral-f(df1=3, df2=6, ncp=1)",
            "generalized-gamma(shape=1, power=-3, scale=1)")) {
      assertEquals(INFINITY, of(spec).skewness(), spec);
    }
    for (String spec :
        List.of("burr(c=0.8, k=5, scale=1)", "generalized-gamma(shape=0.8, power=-5, scale=1)")) {
      assertEquals(INFINITY, of(spec).excessKurtosis(), spec);
    }
  }

  @Test
  void whatCannotBeDecidedIsRefused() {
    for (DoubleUnaryOperator g :
        List.<DoubleUnaryOperator>of(x -> Math.exp(x * x / 2), Math::sqrt)) {
      Summary normal = of("normal(mean=0, sd=1)");
      assertThrows(IllegalArgumentException.class, () -> normal.expectation(g));
    }
    // The integral of 1/(x ln x) diverges, but no double is large enough to show it.
    Summary pareto = of("pareto(shape=1, scale=2)");
    assertThrows(IllegalArgumentException.class, () -> pareto.expectation(x -> x / Math.log(x)));
    assertThrows(IllegalArgumentException.class, () -> pareto.expectedShortfall(1));
    assertThrows(IllegalArgumentException.class, () -> pareto.hazard(Double.NaN));
  }

  @Test
  void theHazardGoesOnWhereTheTailUnderflows() {
    assertEquals(3, of("exponential(rate=3)").hazard(1e4), 1e-10);
    assertEquals(1e9, of("normal(mean=0, sd=1)").hazard(1e9), 1);
    assertEquals(3e8, of("weibull(shape=3, scale=1)").hazard(1e4), 0.3);
    assertEquals(0.25, of("geometric(p=0.25)").hazard(1e4), 1e-12);
    assertEquals(0.25, of("geometric(p=0.25)").hazard(1e15), 1e-9);
    assertEquals(0, of("uniform(min=0, max=1)").hazard(-1));
    assertEquals(INFINITY, of("uniform(min=0, max=1)").hazard(1));
    assertTrue(Double.isNaN(of("uniform(min=0, max=1)").hazard(2)));
  }

  @Test
  void anAtomCountsInPartTowardsAShortfall() {
    Summary coin = of("categorical(0: 0.9, 100: 0.1)");
    assertEquals(50, coin.expectedShortfall(0.8), 1e-12);
    assertEquals(100, coin.expectedShortfall(0.95));
    assertEquals(10, coin.expectedShortfall(0), 1e-14);
  }

  @Test
  void dataAndConstantsHaveSummariesToo() {
    Summary data = Summary.of(Empirical.resampling(new double[] {1, 1, 1, 5}));
    assertEquals(2 / Math.sqrt(3), data.skewness(), 1e-14);
    assertEquals(1, data.median());
    Summary constant = of("constant(value=3)");
    assertEquals(0, constant.sd());
    assertEquals(0, constant.entropy());
    assertTrue(Double.isNaN(constant.skewness()));
    assertEquals(9, constant.expectation(x -> x * x));
  }
}

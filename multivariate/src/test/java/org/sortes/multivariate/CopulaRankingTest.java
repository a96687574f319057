package org.sortes.multivariate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sortes.multivariate.Expect.columns;
import static org.sortes.multivariate.Expect.refused;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sortes.api.Copula;
import org.sortes.api.RandomVector;
import org.sortes.api.Spec;
import org.sortes.api.internal.Vectors;
import org.sortes.distributions.Exponential;

class CopulaRankingTest {
  private static CopulaRanking rank(double[]... columns) {
    return CopulaRanking.of(Vectors.names(columns.length), columns, 1);
  }

  private static double[][] drawn(String copula, int dimension, int rows) {
    return columns(
        RandomVectors.joint(
            Collections.nCopies(dimension, Exponential.withRate(1)),
            Copula.parse(copula, dimension)),
        rows);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "clayton(kendall=0.4) | 3 | 1",
        "gumbel(kendall=0.5) | 2 | 1",
        "frank(kendall=-0.6) | 2 | 1",
        "t(df=3, kendall=[[1, 0.5, -0.2], [0.5, 1, 0], [-0.2, 0, 1]]) | 3 | 4"
      })
  void theTrueFamilyWinsAndPasses(String spec, int dimension, int parameters) {
    CopulaRanking ranking = rank(drawn(spec, dimension, 600));
    CopulaFit best = ranking.closest();
    assertEquals(Spec.parse(spec).id(), best.family());
    assertEquals(parameters, best.parameterCount());
    assertEquals(Copula.parse(spec, dimension).kendall(0, 1), best.copula().kendall(0, 1), 0.07);
    assertTrue(ranking.check().pValue() > 0.005, ranking.check().toString());
  }

  @Test
  void theLikelihoodIsThatOfTheRanksAndTheSearchEndsAtItsPeak() {
    double[][] x = drawn("t(df=4, kendall=0.3)", 2, 400);
    CopulaFit fit =
        rank(x).fits().stream().filter(f -> f.family().equals("t")).findAny().orElseThrow();
    Spec spec = fit.copula().spec().orElseThrow();
    assertEquals(Correlations.kendall(x)[0][1], spec.number("kendall"), 1e-6);
    assertEquals(logLikelihood(spec, x), fit.logLikelihood(), 1e-7);
    for (double factor : new double[] {0.99, 1.01}) {
      assertTrue(
          logLikelihood(spec.with("df", factor * spec.number("df")), x) < fit.logLikelihood());
    }
  }

  private static double logLikelihood(Spec spec, double[][] x) {
    Copula copula = Copula.of(spec, List.of("a", "b"));
    double sum = 0;
    for (int row = 0; row < x[0].length; row++) {
      sum += copula.logDensity(share(x[0], x[0][row]), share(x[1], x[1][row]));
    }
    return sum;
  }

  private static double share(double[] column, double value) {
    return (double) Arrays.stream(column).filter(x -> x <= value).count() / (column.length + 1);
  }

  @Test
  void aParabolaFailsTheCheck() {
    double[][] x = columns("multinormal(covariance=[[1, 0], [0, 0.2]])", 200);
    Arrays.setAll(x[1], row -> x[1][row] + x[0][row] * x[0][row]);
    assertEquals(0.005, rank(x).check().pValue());
  }

  /** Kendall's tau-b of these data is near 0.33, and blind tie-breaking would give about 0.1. */
  @Test
  void tiesDoNotWeakenTheDependence() {
    String spec = "joint(bernoulli(p=0.1), poisson(mean=1), copula=gaussian(kendall=0.5))";
    CopulaRanking ranking = rank(columns(RandomVector.parse(spec), 3000));
    assertTrue(ranking.kendall()[0][1] < 0.42);
    assertEquals(0.5, ranking.closest().copula().kendall(0, 1), 0.06);
    assertTrue(ranking.notes().get(0).contains("ties in 'x1', 'x2'"));
  }

  @Test
  void repeatedColumnsAndMoreColumnsThanRowsStillGiveACopula() {
    double[][] x = drawn("gaussian(kendall=0.2)", 2, 50);
    assertEquals(1, rank(x[0], x[0]).closest().copula().kendall(0, 1), 0.01);
    CopulaRanking wide = rank(drawn("independent", 12, 10));
    assertTrue(wide.fits().stream().anyMatch(fit -> fit.family().equals("gaussian")));
  }

  @Test
  void rowsWithGapsAreLeftOut() {
    double[][] x = drawn("frank(theta=-5)", 2, 12);
    x[0][3] = x[1][7] = Double.NaN;
    assertEquals(10, rank(x).size());
    assertTrue(rank(x).skipped().containsKey("gumbel"));
    x[1][8] = Double.NaN;
    refused("but there are 9", () -> rank(x));
    refused("'x2' has one value", () -> rank(x[0], new double[12]));
    refused("[2, 100]", () -> rank(x[0]));
  }
}

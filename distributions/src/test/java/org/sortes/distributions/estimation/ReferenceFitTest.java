package org.sortes.distributions.estimation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.sortes.api.Distribution;

/** Fits against SciPy's and R's, for every choice of the parameters that are held fixed. */
class ReferenceFitTest {
  @TestFactory
  List<DynamicTest> matchesSciPy() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    double[] last = {};
    try (InputStream in = getClass().getResourceAsStream("estimates.tsv")) {
      for (String line : new String(in.readAllBytes(), UTF_8).lines().toList()) {
        String[] cells = line.split("\t", -1);
        if (cells[0].equals("data")) {
          last = Arrays.stream(cells).skip(1).mapToDouble(Double::parseDouble).toArray();
        } else if (!line.startsWith("#")) {
          double[] data = last;
          tests.add(dynamicTest(cells[0], () -> check(cells, data)));
        }
      }
    }
    return tests;
  }

  private static void check(String[] cells, double[] data) {
    String spec = cells[0];
    Estimate estimate = Estimator.of(spec).fit(data);
    assertEquals(Double.parseDouble(cells[1]), estimate.logLikelihood(), 1e-8, spec);
    assertEquals(cells.length / 3, estimate.standardErrors().size(), spec);
    for (int i = 2; i < cells.length; i += 3) {
      double error = Double.parseDouble(cells[i + 2]);
      double expected = Double.parseDouble(cells[i + 1]);
      assertEquals(expected, estimate.parameters().get(cells[i]), 1e-5 * error, spec);
      assertEquals(error, estimate.standardErrors().get(cells[i]), 1e-3 * error, spec);
    }
    Distribution again = Distribution.parse(estimate.toString());
    assertEquals(estimate.logLikelihood(), Arrays.stream(data).map(again::logDensity).sum(), 1e-9);
  }

  @Test
  void groundBeef() throws IOException {
    double[] grams = shared("ground-beef-servings.csv");
    Estimate gamma = Estimator.of("gamma").fit(grams);
    assertEquals(4.00833903, gamma.parameters().get("shape"), 1e-8);
    assertEquals(18.3731138, 1 / gamma.parameters().get("rate"), 1e-7);
    assertEquals(-1253.625114, gamma.logLikelihood(), 1e-6);
    assertEquals(4 + 2 * 1253.625114, gamma.aic(), 2e-6);
    assertEquals(2 * Math.log(254) + 2 * 1253.625114, gamma.bic(), 2e-6);
    Estimate weibull = Estimator.of("weibull").fit(grams);
    assertEquals(2.18561233, weibull.parameters().get("shape"), 1e-8);
    assertEquals(83.3466688, weibull.parameters().get("scale"), 1e-7);
    assertEquals(-1255.224720, weibull.logLikelihood(), 1e-6);
    Estimate lognormal = Estimator.of("lognormal").fit(grams);
    assertEquals(4.16937009, lognormal.parameters().get("meanlog"), 1e-8);
    assertEquals(0.53660951, lognormal.parameters().get("sdlog"), 1e-8);
    assertEquals(-1261.319299, lognormal.logLikelihood(), 1e-6);
  }

  @Test
  void lossesFailuresAndKicks() throws IOException {
    assertEquals(1.270728634, fit("pareto(scale=1)", "danish-fire-losses.csv", "shape"), 1e-9);
    assertEquals(0.01559454191, fit("exponential", "air-conditioning-failures.csv", "rate"), 1e-11);
    assertEquals(0.61, fit("poisson", "horse-kicks.csv", "mean"), 1e-15);
  }

  private static double fit(String spec, String file, String parameter) throws IOException {
    return Estimator.of(spec).fit(shared(file)).parameters().get(parameter);
  }

  /** The last column of a published data set that is kept beside the repository. */
  private static double[] shared(String name) throws IOException {
    Path file = Path.of("../../shared/data", name);
    assumeTrue(Files.exists(file), "no " + file);
    return Files.readAllLines(file).stream()
        .skip(1)
        .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(',') + 1)))
        .toArray();
  }
}

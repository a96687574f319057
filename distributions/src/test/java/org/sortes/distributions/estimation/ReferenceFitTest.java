package org.sortes.distributions.estimation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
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
}

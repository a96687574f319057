package org.sortes.distributions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sortes.api.Distribution;

/** Formulas at their poles and beyond the range of doubles. Expected values are mpmath's. */
class FormulaRangeTest {
  @Test
  void everyFunctionIsRightAtItsPolesAndFarOut() throws IOException {
    List<String> lines;
    try (InputStream in = getClass().getResourceAsStream("formulas.txt")) {
      lines = new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
    }
    List<String> wrong = new ArrayList<>();
    for (String line : lines) {
      String[] cells = line.split("\\|", -1);
      double[] at = {Double.parseDouble(cells[1]), Double.parseDouble(cells[2])};
      double sign = Formula.parse("sign(" + cells[0] + ")", "x", "y").evaluate(at);
      double log = Formula.parse("log(abs(" + cells[0] + "))", "x", "y").evaluate(at);
      double expected = Double.parseDouble(cells[4]);
      boolean near =
          Double.isFinite(expected)
              ? Math.abs(log - expected) <= 1e-13 + 1e-14 * Math.abs(expected)
              : Double.compare(log, expected) == 0;
      if (!near || Double.compare(sign + 0.0, Double.parseDouble(cells[3])) != 0) {
        wrong.add(line + " gave " + sign + " " + log);
      }
    }
    assertTrue(lines.size() > 1000);
    assertEquals("", String.join("\n", wrong));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          exp(x)/(1+exp(x)) | 1e9 | 1
          exp(x)/(1+exp(x)) | 1e30 | NaN
          log(1+exp(x)) | 1e30 | 1e30
          exp(-x)^0.001 | 1000 | 0.36787944117144233
          1 + 1/exp(x)^0.001 | 1000 | 1.3678794411714423
          gamma(x+2)/gamma(x) | 1e9 | 1000000001000000000
          factorial(x)/factorial(x-1) | 171 | 171
          x^8/x^7 | 1e100 | 1e100
          1e300*1e300/x/1e300 | 1e300 | 1
          exp(x) > exp(x-1) | 900 | 1
          if(exp(-x), 1, 2) | 900 | 1
          (x < 1)*exp(x) | 900 | 0
          max(exp(x), 2^x)/min(exp(x), 3^x) | 2000 | 1
          mod(exp(-x), 3)*exp(x) | 900 | 1
          sin(exp(x)) | 900 | NaN
          exp(x*log(3)-lgamma(x)) | 0 | 0
          1/factorial(x) | -1 | 0
          """)
  void stepsOnTheWayDoNotOverflow(String formula, double x, double expected) {
    double slack = Double.isNaN(expected) ? 0 : 4e-15 * expected;
    assertEquals(expected, Formula.parse(formula, "x").evaluate(x), slack);
  }

  private static Distribution density(String function, String formula) {
    return Distribution.parse("density(" + function + "=\"" + formula + "\", lower=0)");
  }

  @Test
  void distributionsKeepTheMassBeyondAnOverflow() {
    assertEquals(214, density("pmf", "5^k/factorial(k)^0.3").quantile(0.5));
    assertEquals(0.24171, density("f", "(1+exp(x))^-0.002").survival(710), 5e-4);
    assertEquals(Math.exp(-1.42), density("cdf", "1-exp(x)^-0.002").survival(710), 1e-14);
    assertEquals(201, density("f", "x^200*exp(-x)").mean(), 1e-10);
    assertEquals(1000, density("pmf", "1000^k/factorial(k)").variance(), 1e-8);
    // One more than a Poisson variable of mean 3.
    assertEquals(4, density("pmf", "exp(k*log(3)-lgamma(k))").mean(), 1e-13);
    Exception e = assertThrows(IllegalArgumentException.class, () -> density("f", "x^19/(1+x^20)"));
    assertTrue(e.getMessage().contains("infinite mass"), e.getMessage());
  }

  @Test
  void manyPointsGiveTheBitsOfOne() {
    Formula formula =
        Formula.parse(
            "if(0 < a <= `b c`, exp(900*a)^0.01 - gamma/a, max(a, gamma)^3) + min(a, 1)*gamma(gamma)",
            "a",
            "b c",
            "gamma");
    double[] rows = new SplittableRandom(1).doubles(3 * 700, -1, 2).toArray();
    double[] results = new double[700];
    formula.evaluate(rows, results, 700);
    for (int i = 0; i < 700; i++) {
      assertEquals(formula.evaluate(rows[3 * i], rows[3 * i + 1], rows[3 * i + 2]), results[i]);
    }
    assertEquals(Math.exp(9) - 3 + 2, formula.evaluate(1, 1, 3), 1e-10);
  }

  @Test
  void anUnknownNameListsTheVariablesAsTheyAreWritten() {
    Exception e =
        assertThrows(IllegalArgumentException.class, () -> Formula.parse("b", "a", "b c", "d"));
    assertTrue(e.getMessage().endsWith("the variables are a, `b c`, d"), e.getMessage());
    assertThrows(IllegalArgumentException.class, () -> Formula.parse("`a", "a"));
    assertThrows(IllegalArgumentException.class, () -> Formula.parse("a", "a", "a"));
  }
}

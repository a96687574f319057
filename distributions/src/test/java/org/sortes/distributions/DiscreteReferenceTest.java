package org.sortes.distributions;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.sortes.api.Distribution;

/** The integer families against mpmath; see verification/reference/discrete.py. */
class DiscreteReferenceTest {
  private static final double TOLERANCE = 1e-12;

  private record Row(Distribution law, double k, double mass, double cdf, double survival) {
    static Row parse(String line) {
      double[] numbers =
          Stream.of(line.split("; ")).skip(1).mapToDouble(Double::parseDouble).toArray();
      Distribution law = Distribution.parse(line.substring(0, line.indexOf(';')));
      return new Row(law, numbers[0], numbers[1], numbers[2], numbers[3]);
    }

    /** On a plateau between two modes, a level rounded to a double no longer says which k. */
    boolean determinesK(double level) {
      return level < 0.6 && mass * Math.max(1e9, k) > 1e-3 * level;
    }

    void close(String function, double expected, double actual) {
      assertEquals(
          expected,
          actual,
          TOLERANCE * Math.abs(expected),
          () -> function + " of " + law + " at " + k);
    }
  }

  private static List<Row> rows() throws IOException {
    List<Row> rows = new ArrayList<>();
    for (String table : List.of("discrete.txt", "derived-counts.txt")) {
      ReferenceTable.lines(table).forEach(line -> rows.add(Row.parse(line)));
    }
    assertTrue(rows.size() > 600);
    return rows;
  }

  @Test
  void massesAndTails() throws IOException {
    assertAll(
        rows().stream()
            .<Executable>map(
                row ->
                    () -> {
                      row.close("mass", row.mass, row.law.density(row.k));
                      row.close("cdf", row.cdf, row.law.cdf(row.k));
                      row.close("survival", row.survival, row.law.survival(row.k));
                    }));
  }

  @Test
  void logarithms() throws IOException {
    assertAll(
        rows().stream()
            .<Executable>map(
                row ->
                    () -> {
                      double logMass = Math.log(row.mass);
                      assertEquals(logMass, row.law.logDensity(row.k), TOLERANCE, row.toString());
                      row.close("log cdf", log(row.cdf, row.survival), row.law.logCdf(row.k));
                      if (row.survival > 0) {
                        row.close(
                            "log survival", log(row.survival, row.cdf), row.law.logSurvival(row.k));
                      }
                    }));
  }

  private static double log(double p, double complement) {
    return p < 0.5 ? Math.log(p) : Math.log1p(-complement);
  }

  /** A level half way up the step at k has k for its quantile. */
  @Test
  void quantiles() throws IOException {
    assertAll(
        rows().stream()
            .<Executable>map(
                row ->
                    () -> {
                      if (row.determinesK(row.cdf)) {
                        row.close("quantile", row.k, row.law.quantile(row.cdf - row.mass / 2));
                      }
                      if (row.determinesK(row.survival)) {
                        row.close(
                            "upper quantile",
                            row.k,
                            row.law.inverseSurvival(row.survival + row.mass / 2));
                      }
                    }));
  }
}

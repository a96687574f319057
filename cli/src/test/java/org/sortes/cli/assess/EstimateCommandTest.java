package org.sortes.cli.assess;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sortes.cli.Run.sortes;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sortes.cli.Run;

class EstimateCommandTest {
  private static final String NORMAL = "normal(mean=0, sd=1)";

  /** The total is normal with mean 60 and variance 14 + 2 x 0.5 x 11 = 25. */
  private static final String COSTS =
      "joint(\"a\": match(normal, p50=10, sd=1), \"b\": normal(mean=20, sd=2), \"spare parts\": normal(mean=30, sd=3), copula=gaussian(correlation=0.5))";

  private static void assertCovers(double truth, JsonNode interval) {
    assertTrue(
        interval.get(0).asDouble() < truth && truth < interval.get(1).asDouble(),
        interval + " for " + truth);
  }

  @Test
  void oneLineGivesAPercentileOfCorrelatedCosts() {
    for (String design : List.of("--threads=2", "--design=sobol", "--design=lhs")) {
      JsonNode json =
          sortes(
                  "estimate",
                  "a + b + `spare parts`",
                  "--over",
                  COSTS,
                  "-n",
                  16384,
                  design,
                  "--quantile",
                  0.95,
                  "--above",
                  70,
                  "--confidence",
                  0.999999,
                  "--seed",
                  1,
                  "--json")
              .json();
      assertEquals(16384, json.get("n").asLong());
      assertCovers(60, json.get("interval"));
      assertCovers(60 + 5 * 1.6448536, json.at("/quantiles/0/interval"));
      assertEquals(68.22, json.at("/quantiles/0/value").asDouble(), 0.4);
      assertCovers(0.0227501, json.at("/probabilities/0/interval"));
    }
  }

  @Test
  void itRunsUntilAPrecisionAndDraws(@TempDir Path folder) throws IOException {
    Path chart = folder.resolve("result.svg");
    String text =
        sortes(
                "estimate",
                "-x^2",
                "--over",
                NORMAL,
                "--precision",
                "2%",
                "--quantile",
                0.5,
                "--seed",
                1,
                "--plot",
                chart)
            .succeeds()
            .out();
    assertTrue(
        text.matches("(?s).*mean +-(0\\.9|1\\.0)\\d+ +-1\\.0\\d+ to -0\\.9\\d+.*p50 +-0\\.4.*"),
        text);
    assertTrue(Files.readString(chart).contains("<svg"));
  }

  @Test
  void badRequestsAreRefused() {
    sortes("estimate", "x", "--over", NORMAL).isRefused("-n or --precision");
    sortes("estimate", "y", "--over", NORMAL, "-n", 10).isRefused("'y'");
    sortes("estimate", "log(x)", "--over", NORMAL, "-n", 100, "--seed", 1)
        .isRefused("NaN in run", "x = -");
    sortes(
            "estimate",
            "x1",
            "--over",
            "sphere(dimension=3)",
            "-n",
            64,
            "--design",
            "sobol",
            "--seed",
            1)
        .isRefused("sobol cannot be used");
    sortes("sample", NORMAL, "-n", 4, "--design", "sobol", "--method", "polar")
        .isRefused("--design", "inversion");
  }

  @Test
  void sampleAndPathsTakeADesign() {
    Run plain =
        sortes("sample", "uniform(min=0, max=1)", "-n", 5, "--design", "sobol(scramble=none)");
    assertArrayEquals(new double[] {0, 0.5, 0.75, 0.25, 0.375}, plain.numbers());
    assertTrue(plain.err().contains("power of two"), plain.err());
    double[] faces =
        sortes("sample", "discrete-uniform(min=1, max=6)", "-n", 6, "--design", "lhs", "--seed", 1)
            .numbers();
    assertArrayEquals(new double[] {1, 2, 3, 4, 5, 6}, Arrays.stream(faces).sorted().toArray());
    Function<Integer, String> vectors =
        threads ->
            sortes(
                    "sample",
                    COSTS,
                    "-n",
                    32768,
                    "--design",
                    "sobol",
                    "--seed",
                    1,
                    "--threads",
                    threads)
                .succeeds()
                .out();
    assertEquals(vectors.apply(1), vectors.apply(3));
    // The bridge makes the end of a path from the first coordinate, so half the ends are above 0.
    String paths =
        sortes(
                "paths",
                "brownian",
                "--until",
                1,
                "--steps",
                4,
                "--runs",
                256,
                "--design",
                "sobol",
                "--seed",
                1)
            .succeeds()
            .out();
    assertEquals(128, paths.lines().filter(line -> line.matches("\\d+,1,-.*")).count());
  }
}

package org.sortes.cli.inspect;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sortes.cli.Run.sortes;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CatalogueCommandsTest {
  /** Closed forms of the exponential law with rate 2: ln 2 / 2 is its median. */
  @ParameterizedTest
  @CsvSource({
    "pdf, 1, 0.2706705664732254",
    "logpdf, 1000, -1999.3068528194400",
    "cdf, 1, 0.8646647167633873",
    "logcdf, 1, -0.14541345786885906",
    "sf, 1, 0.1353352832366127",
    "logsf, 1000, -2000",
    "quantile, 3/4, 0.6931471805599453",
    "isf, 1e-300, 345.38776394910684"
  })
  void evaluatesEachFunction(String function, String value, double expected) {
    assertArrayEquals(
        new double[] {expected},
        sortes("eval", "exponential(rate=2)", function, value).numbers(),
        1e-14 * Math.abs(expected));
  }

  @Test
  void valuesMayBeNegativeOrInfinite() {
    assertEquals(
        "0\n0.25\n0.375\n0.4375\n1\n",
        sortes("eval", "uniform(min=-2, max=2)", "cdf", "-inf", "-1", "-1/2", "-.25e0", "inf")
            .out());
    assertEquals("-inf\ninf\n", sortes("eval", "normal(mean=0, sd=1)", "quantile", 0, 1).out());
  }

  @Test
  void oneBadValueMeansNoOutput() {
    sortes("eval", "normal(mean=0, sd=1)", "quantile", 0.5, 1.5).isRefused("[0, 1]", "1.5");
    sortes("eval", "normal(mean=0, sd=1)", "cdf", 0, "nan").isRefused("'nan' is not a number");
    sortes("eval", "normal(mean=0, sd=1)", "cdf").isRefused("VALUE");
    sortes("eval", "nromal(mean=0, sd=1)", "cdf", 0).isRefused("did you mean 'normal'?");
  }

  @ParameterizedTest
  @CsvSource({
    "engines, minstd",
    "distributions, density",
    "methods, box-muller",
    "tests, smooth",
  })
  void listsEachKindInOrder(String kind, String id) {
    JsonNode listed = sortes("list", kind, "--json").json();
    List<String> ids = new ArrayList<>();
    listed.forEach(provider -> ids.add(provider.get("id").asText()));
    assertTrue(ids.contains(id), ids.toString());
    assertEquals(ids.stream().sorted().toList(), ids);
    assertEquals(listed, sortes("list", "--json").json().get(kind));
    assertTrue(sortes("list", kind).out().lines().anyMatch(line -> line.startsWith(id)));
  }

  @Test
  void theListShowsHowToWriteASpec() {
    assertTrue(sortes("list").out().contains("\n  gamma(shape, rate|scale)"));
  }
}

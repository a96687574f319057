package org.sortes.cli.inspect;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sortes.cli.Run.sortes;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Arrays;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;

class DescribeCommandTest {
  @Test
  void theJsonHasTheClosedFormsOfAnExponential() {
    JsonNode json = sortes("describe", "exponential(rate=0.5)", "--json").json();
    assertEquals("exponential(rate=0.5)", json.get("distribution").asText());
    assertEquals(2, json.get("mean").asDouble(), 1e-15);
    assertEquals(4, json.get("variance").asDouble(), 1e-15);
    assertEquals(2, json.get("sd").asDouble(), 1e-15);
    assertEquals(2, json.get("skewness").asDouble(), 1e-12);
    assertEquals(6, json.get("excessKurtosis").asDouble(), 1e-12);
    assertEquals(1 + Math.log(2), json.get("entropy").asDouble(), 1e-12);
    assertEquals(2 * Math.log(2), json.get("median").asDouble(), 1e-15);
    assertEquals(0.999, json.at("/quantiles/10/p").asDouble());
    assertEquals(2 * Math.log(1000), json.at("/quantiles/10/value").asDouble(), 1e-11);
    assertEquals(2 + 2 * Math.log(100), json.at("/expectedShortfalls/2/value").asDouble(), 1e-11);
  }

  @Test
  void whatDivergesIsNeverALargeNumber() {
    String text = sortes("describe", "cauchy(location=0, scale=1)").succeeds().out();
    assertTrue(text.matches("(?s).*\nmean +undefined\n.*\np99 +31.82051595 +inf\n.*"), text);
    JsonNode json = sortes("describe", "pareto(shape=2, scale=1)", "--json").json();
    assertEquals(Double.POSITIVE_INFINITY, json.get("variance").asDouble());
    assertTrue(json.get("skewness").isNull());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "density(f=\"(0<x)/sqrt(x)\", lower=0, upper=1)",
        "poisson(mean=1000000)",
        "constant(value=3)",
        "clamp(normal(mean=0, sd=1), lower=0)"
      })
  void drawsTheDensityAndTheCdf(String spec, @TempDir Path folder) throws Exception {
    Path file = folder.resolve("picture.svg");
    sortes("describe", spec, "--plot", file).succeeds();
    Document svg =
        DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(file.toFile());
    assertEquals(3, svg.getElementsByTagName("svg").getLength());
    assertEquals(spec, svg.getElementsByTagName("title").item(0).getTextContent());
  }

  /** The bounds are five standard errors of the two shares. */
  @Test
  void aMatchIsSampledWithItsPercentiles() {
    double[] values =
        sortes("sample", "match(lognormal, median=20, p99=250)", "-n", 100_000, "--seed", 1)
            .numbers();
    assertEquals(50_000, (double) Arrays.stream(values).filter(x -> x > 20).count(), 790);
    assertEquals(1000, (double) Arrays.stream(values).filter(x -> x > 250).count(), 157);
    sortes("describe", "lognormal(mean=10, sd=3)").isRefused("match(lognormal, mean=10, sd=3)");
  }
}

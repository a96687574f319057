package org.sortes.cli.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sortes.cli.Run.piped;
import static org.sortes.cli.Run.sortes;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sortes.api.RandomVector;
import org.sortes.cli.Run;

class FitColumnsTest {
  private static final String TRUTH =
      "joint(gamma(shape=3, scale=10), gamma(shape=9, scale=1), copula=clayton(kendall=0.6))";

  /** 200 rows, of which the first three have a gap in the second column. */
  private static String table(String headings) {
    List<String> lines =
        new ArrayList<>(sortes("sample", TRUTH, "-n=200", "--seed=1").out().lines().toList());
    lines.set(0, headings);
    for (int i = 1; i <= 3; i++) {
      lines.set(i, lines.get(i).replaceAll(",.*", ","));
    }
    return String.join("\n", lines);
  }

  private static Run fit(String table, Object... more) {
    List<Object> words =
        new ArrayList<>(
            List.of("fit", "-", "--family=gamma", "--resamples=19", "--level=0.01", "--seed=1"));
    words.addAll(List.of(more));
    return piped(table, words.toArray());
  }

  @Test
  void theJsonHasEachMarginTheCopulasAndASpec() {
    JsonNode json =
        fit(table("a,b"), "--columns=b,a", "--json", "--quantile=0.9").succeeds().json();
    assertEquals(197, json.get("n").asInt());
    assertEquals(197, json.at("/columns/0/n").asInt());
    assertEquals(200, json.at("/columns/1/n").asInt());
    assertEquals("a", json.at("/columns/1/name").asText());
    assertEquals(0.9, json.at("/columns/1/fits/0/quantiles/0/p").asDouble());
    assertTrue(json.at("/copulas/0/copula").asText().startsWith("clayton(kendall=0."));
    assertEquals(
        2 - 2 * json.at("/copulas/0/logLikelihood").asDouble(),
        json.at("/copulas/0/aic").asDouble(),
        1e-9);
    assertFalse(json.at("/copulas/0/rejected").asBoolean(true));
    RandomVector twin = RandomVector.parse(json.get("recommended").asText());
    assertEquals(List.of("b", "a"), twin.names());
    assertEquals(30, twin.margins().get(1).mean(), 4);
  }

  @Test
  void namesStayTextInTheSpecThePageAndTheRows(@TempDir Path folder) throws IOException {
    Path page = folder.resolve("page.html");
    String text =
        fit(table("=cmd(),\"<script>a, \"\"b\"\"\""), "--columns=1,2", "--report", page)
            .succeeds()
            .out();
    assertTrue(text.contains("the 3 with a gap inform only the margins"), text);
    String spec = text.lines().reduce((first, last) -> last).orElseThrow();
    assertEquals("\"'=cmd()\",\"<script>a, \"\"b\"\"\"\n", sortes("sample", spec, "-n=0").out());
    String html = Files.readString(page);
    assertFalse(html.contains("<script"));
    assertTrue(html.contains("<title>simulated: &lt;script&gt;a"));
  }

  @Test
  void whatCannotBeFittedTogetherIsRefused() {
    String table = table("a,b");
    fit(table, "--columns=a").isRefused("from 2 to 100");
    fit(table, "--columns=a,b", "--column=a").isRefused("--column");
    fit(table, "--columns=a,b", "--counts").isRefused("--counts");
    fit(table, "--columns=a,a").isRefused("named twice");
    fit("a,b\n1,2\n2,3\n3,5\n", "--columns=a,b").isRefused("at least 10 rows");
    fit(table.replaceAll("(?m),\\d", ",-1"), "--columns=a,b").isRefused("the column 'b'");
  }
}

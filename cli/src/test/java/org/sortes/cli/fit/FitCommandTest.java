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
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sortes.cli.Run;

class FitCommandTest {
  static final String SPEED = "../examples/speed-of-light.csv";

  static final String FANS = "../examples/generator-fans.csv";

  @TempDir Path folder;

  @Test
  void printsTheRankingAsJson() {
    JsonNode json =
        sortes("fit", SPEED, "--column=speed", "--resamples=99", "--seed=1", "--json").json();
    assertEquals(100, json.get("n").asInt());
    assertEquals(10, json.get("rounding").asInt());
    double last = Double.NEGATIVE_INFINITY;
    JsonNode normal = null;
    for (JsonNode fit : json.get("fits")) {
      assertTrue(fit.get("aic").asDouble() >= last);
      last = fit.get("aic").asDouble();
      assertEquals(List.of("ad", "ks", "smooth"), fit.get("results").findValuesAsText("test"));
      normal = fit.get("family").asText().equals("normal") ? fit : normal;
    }
    // R: logLik(lm(Speed ~ 1, morley)), with its AIC and BIC.
    assertEquals(299852.4, normal.at("/parameters/mean").asDouble(), 1e-9);
    assertEquals(-578.3495, normal.get("logLikelihood").asDouble(), 1e-4);
    assertEquals(1160.699, normal.get("aic").asDouble(), 1e-3);
    assertEquals(1165.909, normal.get("bic").asDouble(), 1e-3);
    assertTrue(json.get("skipped").findValuesAsText("family").contains("beta"));
  }

  @Test
  void endsInASpecThatSampleTakes() {
    Run run = piped("x\n1.1\nNA\n2.3\n3.2\n9.4\n", "fit", "-", "--family=exponential").succeeds();
    List<String> lines = run.out().lines().toList();
    assertEquals("exponential(rate=0.25)", lines.get(lines.size() - 1));
    assertEquals(3, sortes("sample", lines.get(lines.size() - 1), "-n", 3).numbers().length);
    assertTrue(run.err().contains("skipped 1 empty or NA cell"), run.err());
    assertTrue(run.err().contains("seed: "), run.err());
  }

  @Test
  void saysWhenNothingFitsAndWhenOnlyAPartIsTested() {
    String values =
        sortes("sample", "normal(mean=30, sd=2)", "-n", 500, "--seed=1").out()
            + sortes("sample", "normal(mean=60, sd=2)", "-n", 500, "--seed=2").out();
    Run run =
        piped(
            values,
            "fit",
            "-",
            "--family=normal,gamma",
            "--resamples=39",
            "--test-size=100",
            "--seed=2");
    assertTrue(run.succeeds().out().contains("No single family fits"), run.out());
    assertTrue(run.out().contains("The tests use a random 100"), run.out());
  }

  /** R: survreg(Surv(hours, failed) ~ 1, genfan), and its profile interval for the shape. */
  @Test
  void fitsCensoredLifetimesWithIntervals() {
    Run run =
        sortes(
            "fit",
            FANS,
            "--status=failed",
            "--family=weibull",
            "--rounding=0",
            "--quantile=0.1",
            "--resamples=19",
            "--seed=1",
            "--json");
    JsonNode json = run.json();
    assertTrue(run.err().contains("read '1' as an exact value (12 rows)"), run.err());
    assertEquals(58, json.at("/censored/right").asInt());
    assertEquals(json.at("/fits/0/distribution"), json.get("recommended"));
    JsonNode fit = json.at("/fits/0");
    assertEquals(1.05844585, fit.at("/parameters/shape").asDouble(), 1e-6);
    assertEquals(0.605974, fit.at("/intervals/shape/0").asDouble(), 1e-5);
    assertEquals(1.657941, fit.at("/intervals/shape/1").asDouble(), 1e-5);
    assertEquals(
        26296.845 * Math.pow(-Math.log(0.9), 1 / 1.05844585),
        fit.at("/quantiles/0/value").asDouble(),
        0.01);
  }

  /** For a normal mean the profile interval is the mean ± sd √(exp(χ²/n) − 1). */
  @Test
  void takesAConfidence() {
    JsonNode fit =
        sortes(
                "fit",
                SPEED,
                "--column=speed",
                "--family=normal",
                "--confidence=0.5",
                "--quantile=0.5",
                "--resamples=19",
                "--json")
            .json()
            .at("/fits/0");
    double high = 299852.4 + 78.6145025 * Math.sqrt(Math.expm1(0.45493642 / 100));
    assertEquals(high, fit.at("/intervals/mean/1").asDouble(), 1e-3);
    assertEquals(high, fit.at("/quantiles/0/interval/1").asDouble(), 1e-3);
  }

  @Test
  void warnsOfAStatusThatWasNotNamed() {
    Run run = sortes("fit", FANS, "--column=hours", "--family=weibull", "--resamples=19", "--json");
    assertTrue(run.json().get("warnings").toString().contains("'failed' looks like a status"));
    assertTrue(run.err().contains("warning: the column 'failed'"), run.err());
  }

  @Test
  void recommendsASpecWhenTheNamedFamilyFails() {
    Object[] command = {
      "fit",
      "../examples/old-faithful.csv",
      "--column=waiting",
      "--family=normal",
      "--resamples=39",
      "--json"
    };
    JsonNode json = sortes(command).json();
    assertTrue(json.get("best").isNull());
    assertEquals(json.at("/lastResort/distribution"), json.get("recommended"));
    assertEquals(3, sortes("sample", json.get("recommended").asText(), "-n", 3).numbers().length);
    command[5] = "--seed=1";
    assertTrue(
        sortes(command)
            .succeeds()
            .out()
            .endsWith("\n" + json.at("/closest/distribution").asText() + "\n"));
  }

  /** Of a Bernoulli trial, p is the share of ones. */
  @Test
  void fitsATableWithoutExpandingIt() {
    JsonNode json =
        piped(
                "k,n\n0,3e12\n1,1e12\n",
                "fit",
                "-",
                "--counts",
                "--family=bernoulli",
                "--resamples=19",
                "--json")
            .json();
    assertEquals(4_000_000_000_000L, json.get("n").asLong());
    assertEquals(0.25, json.at("/fits/0/parameters/p").asDouble(), 1e-12);
  }

  @Test
  void takesTheKindOfDataFromAnOption() {
    String counts = "0\n1\n1\n2\n3\n5\n2\n1\n";
    JsonNode guessed = piped(counts, "fit", "-", "--resamples=19", "--json").json();
    assertEquals("poisson", guessed.at("/fits/0/family").asText());
    JsonNode told =
        piped(counts, "fit", "-", "--resamples=19", "--json", "--as=measurements").json();
    assertFalse(told.get("fits").findValuesAsText("family").contains("poisson"));
  }

  @Test
  void refusesBadInput() throws IOException {
    piped("1\n2\n", "fit", "-", "--family=gama").isRefused("did you mean 'gamma'");
    piped("1\n-2\n", "fit", "-", "--family=gamma").isRefused("gamma", "-2");
    piped("1\n2\n", "fit", "-", "--as=both").isRefused("counts or measurements");
    piped("1\n2\n", "fit", "-", "--test=watson").isRefused("does not apply");
    piped("1\n2\n", "fit", "-", "--quantile=99").isRefused("--quantile", "(0, 1)");
    piped("1\n2\n", "fit", "-", "--event=1").isRefused("--event needs --status");
    piped("a,b\n1,2\n", "fit", "-", "--interval=a").isRefused("LOW,HIGH");
    piped("a,b\n1,2\n4,3\n", "fit", "-", "--interval=a,b").isRefused("line 3", "reversed");
    Path data = Files.writeString(folder.resolve("data.csv"), "1\n2\n");
    sortes("fit", data, "--report", data).isRefused("would replace");
  }

  @ParameterizedTest
  @ValueSource(strings = {"3\n3\n3", "0.5\n0.7", "0\n1\n0\n0", "1e-200\n1\n1e200", "1e15\n2\n0\n0"})
  void drawsAReportOfOddData(String values) throws IOException {
    Path page = folder.resolve("fit.html");
    piped(values, "fit", "-", "--resamples=3", "--seed=1", "--report", page).succeeds();
    assertEquals(5, Files.readString(page).split("<svg", -1).length);
  }

  @Test
  void plotsAHistogramOrForLifetimesTheirCurve() throws IOException {
    Path chart = folder.resolve("fit.svg");
    sortes("fit", FANS, "--column=hours", "--family=weibull", "--resamples=3", "--plot", chart)
        .succeeds();
    assertTrue(Files.readString(chart).contains("<title>Histogram"));
    sortes("fit", FANS, "--status=failed", "--family=weibull", "--resamples=3", "--plot", chart)
        .succeeds();
    assertTrue(Files.readString(chart).contains("<title>Kaplan"));
    sortes("fit", FANS, "--plot", chart, "--report", chart).isRefused("cannot both go");
    sortes("fit", FANS, "--columns=hours,failed", "--plot", chart).isRefused("use --report");
  }

  @Test
  void aTitleStaysTextInJsonAndInTheReport() throws IOException {
    Path page = folder.resolve("fit.html");
    String title = "a \\u0041 \\\" </b>";
    JsonNode json =
        piped(
                title + "\n\nx\n1.5\n2\n4\n",
                "fit",
                "-",
                "--family=normal",
                "--json",
                "--report",
                page)
            .json();
    assertTrue(json.at("/warnings/0").asText().contains(title), json::toString);
    assertFalse(Files.readString(page).contains("</b>"));
  }
}

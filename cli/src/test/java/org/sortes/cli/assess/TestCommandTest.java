package org.sortes.cli.assess;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sortes.cli.Run.piped;
import static org.sortes.cli.Run.sortes;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sortes.api.Distribution;
import org.sortes.cli.Run;

/** Statistics and p-values are R's and SciPy's. */
class TestCommandTest {
  private static final String GIVEN = "--against=normal(mean=299850, sd=80)";
  private static final String UNIFORM = "--against=uniform(min=0, max=1)";

  /** The false-alarm rate of each test of a sample that is right. */
  private static final double ALARM = 1e-3;

  private static Run speed(Object... args) {
    Stream<Object> command = Stream.of("test", "../examples/speed-of-light.csv", "--column=speed");
    return sortes(Stream.concat(command, Stream.of(args)).toArray());
  }

  private static double first(JsonNode report, String field) {
    return report.get("results").get(0).get(field).asDouble();
  }

  @Test
  void theVerdictOnTheSpeedOfLightIsReadable() {
    Run run = speed(GIVEN, "--test", "smooth", "--test", "ks").succeeds();
    String text = run.out().replaceAll(" +", " ");
    assertTrue(text.startsWith("100 values of speed from "), text);
    assertTrue(text.contains("\nsmooth 2.019677551 0.732139 "), text);
    assertTrue(text.contains("\nks 0.07383023333 0.620008 exact"), text);
    assertTrue(text.contains("\nNot rejected at the 5% level"), text);
    assertTrue(run.err().lines().noneMatch(line -> line.startsWith("seed")), run.err());
    assertTrue(
        speed(GIVEN, "--test=smooth", "--test=ks", "--level=0.7")
            .out()
            .contains("\nRejected at the 70% level by ks:"));
  }

  @Test
  void jsonHasTheResultsInTheOrderAskedFor() {
    JsonNode report = speed(GIVEN, "--test=ks", "--test=ad", "--json").json();
    assertEquals(100, report.get("n").asInt());
    assertEquals("normal(mean=299850, sd=80)", report.get("distribution").asText());
    assertEquals("[]", report.get("estimated").toString());
    assertTrue(report.get("warnings").isArray());
    assertEquals(0.0738302333273, first(report, "statistic"), 1e-12);
    assertEquals(0.6200084787, first(report, "pValue"), 1e-7);
    assertEquals("ad", report.get("results").get(1).get("test").asText());
    assertTrue(report.get("results").get(1).get("pValueMethod").isTextual());
  }

  @Test
  void aMillionGammaValuesPassAndAShapeThatIsSlightlyWrongFails() {
    byte[] values = sortes("sample", "gamma(shape=3, rate=0.2)", "-n=1000000", "--seed=42").bytes();
    String right = piped(values, "test", "-", "--against", "gamma(shape=3, rate=0.2)").out();
    assertTrue(right.contains("\nNot rejected"), right);
    Run wrong = piped(values, "test", "-", "--against", "gamma(shape=3.1, rate=0.2)").succeeds();
    assertTrue(wrong.out().contains("\nRejected at the 5% level: "), wrong.out());
    assertTrue(wrong.out().contains("the data lie lower"), wrong.out());
  }

  @Test
  void aMillionValuesOfAFormulaPassAsBeta() {
    byte[] values =
        sortes("sample", "--pdf", "20*x*(1-x)^3", "--on=0,1", "-n=1000000", "--seed=1").bytes();
    JsonNode report =
        piped(values, "test", "-", "--against=beta(alpha=2, beta=4)", "--test=ad", "--json").json();
    assertTrue(first(report, "pValue") > ALARM, report.toString());
  }

  @Test
  void aFormulaCanBeTheHypothesis() {
    String law = "--against=density(f=\"exp(-((x-299850)/80)^2/2)\", lower=299000, upper=301000)";
    assertEquals(
        0.0738302333273, first(speed(law, "--test=ks", "--json").json(), "statistic"), 1e-10);
  }

  @Test
  void estimatedParametersAreBootstrappedFromASeedThatIsShown() {
    Run run = speed("--against=normal", "--test=ad", "--resamples=499", "--json", "--threads=1");
    assertEquals("[\"mean\",\"sd\"]", run.json().get("estimated").toString());
    assertEquals(499, first(run.json(), "resamples"));
    String seed =
        run.err().lines().filter(line -> line.startsWith("seed: ")).findAny().orElseThrow();
    Run again =
        speed(
            "--against=normal",
            "--test=ad",
            "--resamples=499",
            "--json",
            "--threads=3",
            "--seed",
            seed.substring(6));
    assertEquals(run.out(), again.out());
  }

  @Test
  void statingTheRoundingSavesASampleThatIsRight() {
    StringBuilder rounded = new StringBuilder();
    for (double x : sortes("sample", "normal(mean=0, sd=1)", "-n=500", "--seed=1").numbers()) {
      rounded.append(Math.round(x)).append('\n');
    }
    String law = "--against=normal(mean=0, sd=1)";
    JsonNode naive = piped(rounded.toString(), "test", "-", law, "--test=ks", "--json").json();
    assertTrue(first(naive, "pValue") < ALARM);
    assertTrue(naive.get("warnings").toString().contains("round"), naive.toString());
    JsonNode stated =
        piped(
                rounded.toString(),
                "test",
                "-",
                law,
                "--test=ks",
                "--json",
                "--rounding=1",
                "--seed=1",
                "--resamples=1999")
            .json();
    assertTrue(first(stated, "pValue") > ALARM);
  }

  /** Two of the 20 orders of three and three values keep them wholly apart. */
  @Test
  void comparesTwoSamples(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("b.txt"), "4\n5\n6\n");
    JsonNode report = piped("1\n2\n3\n", "test", "-", "--against-file", file, "--json").json();
    assertEquals(1, first(report, "statistic"));
    assertEquals(0.1, first(report, "pValue"), 1e-14);
    Path both = Files.writeString(folder.resolve("ab.csv"), "a,b\n1,4\n2,5\n3,6\n");
    assertEquals(report, sortes("test", both, "--column=a", "--against-column=b", "--json").json());
  }

  /** Von Bortkiewicz's deaths by horse kick. */
  @Test
  void testsAFrequencyTable() {
    String table = "deaths,years\n0,109\n1,65\n2,22\n3,3\n4,1\n";
    JsonNode report =
        piped(table, "test", "-", "--counts", "--against=poisson", "--test=chi-square", "--json")
            .json();
    assertEquals(200, report.get("n").asInt());
    assertEquals(0.3235235766, first(report, "statistic"), 1e-9);
    assertEquals(2, first(report, "degreesOfFreedom"));
    assertEquals(0.8506438, first(report, "pValue"), 1e-7);
  }

  @Test
  void testsCensoredLifetimes() {
    String fans = "../examples/generator-fans.csv";
    JsonNode report =
        sortes(
                "test",
                fans,
                "--status=failed",
                "--against=exponential",
                "--resamples=99",
                "--seed=1",
                "--json")
            .json();
    assertEquals(58, report.at("/censored/right").asInt());
    // 12 failures in 344,440 hours.
    assertEquals(
        344440 / 12.0, Distribution.parse(report.get("distribution").asText()).mean(), 1e-3);
    assertTrue(first(report, "pValue") > 0.05);
    String wrong =
        sortes(
                "test",
                fans,
                "--status=failed",
                "--against=exponential(rate=0.0003)",
                "--resamples=99",
                "--seed=1")
            .out();
    assertTrue(
        wrong.contains("Censored: 58 above a limit.") && wrong.contains("\nRejected"), wrong);
  }

  /** (100 + 0 + 100) / 20 = 10, and with two degrees of freedom the tail is exp(-10 / 2). */
  @Test
  void testsCountsAgainstExpectedCounts() {
    String table = "expected,observed\n20,10\n20,20\n20,30\n";
    JsonNode report = piped(table, "test", "-", "--against-expected", "--json").json();
    assertEquals(10, first(report, "statistic"), 1e-12);
    assertEquals(Math.exp(-5), first(report, "pValue"), 1e-12);
    piped(table.replace("\n20,", "\n10,"), "test", "-", "--against-expected").isRefused("totals");
    piped(table, "test", "-", "--against-expected", "--test=ks").isRefused("chi-square or g");
  }

  @Test
  void anImpossibleValueIsNamedAndSkippedCellsAreCounted() {
    Run run = piped("0.2\nNA\n0.5\n1.5\n", "test", "-", UNIFORM, "--test=ad", "--json");
    assertEquals(0, first(run.json(), "pValue"));
    assertEquals(3, run.json().get("n").asInt());
    assertTrue(run.err().contains("1.5") && run.err().contains("note: "), run.err());
  }

  @Test
  void badInputIsNamed() {
    speed().isRefused("exactly one of");
    speed(GIVEN, "--test=kss").isRefused("did you mean 'ks'?");
    speed(GIVEN, "--level=5").isRefused("(0, 1)");
    speed("--against=normal", "--resamples=0").isRefused("resamples");
    sortes("test", "absent.csv", UNIFORM).isRefused("absent.csv: no such file");
    sortes("test", "-", "--against-file=-").isRefused("standard input");
    sortes("test", "a", "--against-file=b", "--rounding=1").isRefused("need --against SPEC");
    piped("1\n2\n", "test", "-", "--against=poisson(mean=2)", "--test=ad").isRefused("chi-square");
    piped("value,count\n1,0.5\n", "test", "-", "--counts", UNIFORM)
        .isRefused("whole number", "0.5");
    piped("value,count\n1,2e15\n", "test", "-", "--counts", UNIFORM).isRefused("line 2");
  }
}

package org.sortes.cli.process;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sortes.api.UniformSource;
import org.sortes.cli.Run;
import org.sortes.processes.EventProcess;

class EventsCommandTest {
  private static final String COAL =
      " --from 1851 --until 1963 --check ../examples/coal-mine-explosions.csv";
  private static final String BY_HAND = " --engine minstd --seed 10000000";

  @TempDir Path folder;

  /** The words of a line, and then arguments that may hold spaces. */
  static Run run(String input, String line, Object... more) {
    return Run.piped(
        input, Stream.concat(Stream.of(line.split(" ", -1)), Stream.of(more)).toArray());
  }

  /** One column of the rows of one run. */
  static double[] column(Run output, int run, int column) {
    return output
        .succeeds()
        .out()
        .lines()
        .skip(1)
        .map(line -> line.split(",", -1))
        .filter(cells -> Integer.parseInt(cells[0]) == run)
        .mapToDouble(cells -> Double.parseDouble(cells[column]))
        .toArray();
  }

  @Test
  void workedValues() {
    assertArrayEquals(
        new double[] {0.66648563, 0.72958954, 1.48224036},
        column(run("", "events --rate 2 --method gaps --until 2" + BY_HAND), 1, 1),
        5e-9);
    for (String model :
        List.of("--rate 1/(t+2)", "--cumulative-rate log(t+2) --inverse exp(y)-2")) {
      assertArrayEquals(
          new double[] {0.716256803066378, 20.90878710589398, 27.443862077321903},
          column(run("", "events " + model + " --until 30" + BY_HAND), 1, 1),
          1e-10);
    }
  }

  @Test
  void laterRunsHaveTheirOwnStreams() {
    Run output = run("", "events poisson(rate=2) --from=-5 --until 9 --runs 3 --seed 42");
    assertTrue(output.out().startsWith("run,time\n1,"));
    EventProcess process = EventProcess.parse("poisson(rate=2)");
    assertArrayEquals(process.sample(UniformSource.seeded(42), -5, 9), column(output, 1, 1));
    assertArrayEquals(
        process.sample(UniformSource.seeded(42).stream(3), -5, 9), column(output, 3, 1));
  }

  @Test
  void marksComeWithTheirTotal() {
    Run output = run("", "events --rate 5 --until 4 --runs 2 --seed 1 --marks exponential(rate=1)");
    assertTrue(output.out().startsWith("run,time,mark,total\n"));
    double[] marks = column(output, 2, 2);
    assertEquals(marks[0] + marks[1] + marks[2], column(output, 2, 3)[2]);
  }

  @Test
  void coalMineExplosionsNeedTwoRates() {
    JsonNode constant = run("", "events poisson --json" + COAL).json();
    assertEquals(191, constant.get("n").asInt());
    assertEquals("rate", constant.at("/estimated/0").asText());
    assertEquals(0.3045431546, constant.at("/results/0/statistic").asDouble(), 1e-10);
    assertTrue(
        run("", "events poisson(rate=1.7)" + COAL)
            .out()
            .contains("Rejected at the 5% level by ks"));
    for (String model :
        List.of(
            "--rate if(t<1891,3.125,66/72)", "--rate-table -", "poisson(1851:3.125,1891:66/72)")) {
      JsonNode two =
          run("year;rate\n1851;3,125\n1891;0,91666666666667\n", "events --json " + model + COAL)
              .json();
      assertEquals(0.0525483373, two.at("/results/0/statistic").asDouble(), 1e-10);
      assertEquals(0.64756, two.at("/results/0/pValue").asDouble(), 5e-6);
      assertEquals("count", two.at("/results/1/test").asText());
    }
  }

  @Test
  void parametersThatAreLeftOutAreEstimated() {
    JsonNode fit = run("", "events hawkes(decay=2) --json --resamples 19" + COAL).json();
    assertEquals("[\"baseline\",\"jump\"]", fit.get("estimated").toString());
    assertEquals(0.92414759, fit.at("/parameters/baseline").asDouble(), 1e-6);
    assertEquals(0.177459, fit.at("/standardErrors/jump").asDouble(), 1e-5);
    assertEquals(19, fit.at("/results/0/resamples").asInt());
    String text = run("", "events hawkes(decay=2) --resamples 19" + COAL).succeeds().out();
    assertTrue(text.endsWith("\n" + fit.get("distribution").asText() + "\n"), text);
  }

  @Test
  void datesAreTakenAsRoundedDown() {
    String days = "2024-03-01\n2024-03-01\n2024-03-03\n";
    String check = "events poisson(0:0,0.6:3,1:0,2:1) --check - --rounding 1 --unit day";
    check += " --from 2024-03-01 --until 2024-03-04";
    assertTrue(run(days, check).succeeds().out().contains("Not rejected"));
    assertTrue(run(days, check + " --round nearest").err().contains("where the rate is zero"));
  }

  /** Nine events where 4 are expected have p = 0.0427, which one of two tests has too often. */
  @Test
  void theLevelIsThatOfTheTestsTogether() {
    String events = "1\n2\n3\n4\n5\n6\n7\n8\n9\n";
    String check = "events --rate 0.4 --until 10 --check -";
    assertEquals(0.0854537, run(events, check + " --json").json().get("pValue").asDouble(), 1e-6);
    assertTrue(run(events, check).out().contains("0.025 or less to reject.\nNot rejected"));
    assertTrue(
        run(events, check + " --level 0.1").out().contains("Rejected at the 10% level by count"));
  }

  @Test
  void timestampsAreCountedInTheUnitFromTheOrigin() {
    String calls = "when\n2024-03-01T06:00:00Z\n2024-03-02 07:30Z\n2024-03-02T20:00:00+02:00\n";
    String window = " --from 2024-03-01 --until 2024-03-03 --unit hour";
    assertEquals(
        "time,rate\n0,0.08333333333333333\n12,0.041666666666666664\n",
        run(calls, "events --estimate - --repeat 24 --bins 2" + window).succeeds().out());
    assertEquals(
        run("6\n31.5\n42\n", "events --rate t/400 --until 48 --check - --json")
            .json()
            .get("results"),
        run(calls, "events --rate t/400 --check - --json" + window).json().get("results"));
    run(calls, "events poisson --until 48 --check -").isRefused("2024-03-01T06:00:00Z", "--from");
    run(calls, "events poisson --from 2024-03-02 --until 2024-03-03 --check -")
        .isRefused("event at 2024-03-01T06:00:00Z is outside");

    // The first gap is 0.66648563 minutes.
    Run stamped =
        run(
            "time,rate\n2024-03-01T08:00,2\n",
            "events --rate-table - --until 2024-03-01T08:02 --unit minute --method piecewise-thinning"
                + BY_HAND);
    assertTrue(stamped.succeeds().out().contains(",2024-03-01T08:00:39.989138Z\n"), stamped.out());
  }

  @Test
  void aRepeatingTableAndItsChart() throws IOException {
    Path chart = folder.resolve("events.svg");
    double[] times =
        column(
            run(
                "0,0\n1,50\n",
                "events --rate-table - --repeat 2 --until 10 --seed 1 --plot",
                chart),
            1,
            1);
    assertEquals(250, times.length, 5 * Math.sqrt(250));
    assertTrue(Arrays.stream(times).allMatch(time -> time % 2 >= 1));
    assertTrue(Files.readString(chart).contains("the rates in -"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--rate 100*t --bound 50 --until 1|bound 50 is violated",
        "--rate 1-t --until 2|the rate at time 1",
        "--rate 1 --from 2 --until 1|before it starts",
        "--rate 1 --until inf|finite number",
        "--rate 1 --until 2024-03-01|--from or --origin",
        "--rate 1 --until 1 --unit hour|--unit is for timestamps",
        "--rate 1 --until 1e9|limit is 20000000",
        "--rate 1 --until 1 --json|--json needs --check",
        "--rate 1 --until 1 --rounding 1|--rounding needs --check",
        "poisson --until 9 --check - --rounding=-1|--rounding must be",
        "poisson --until 9 --check - --round down|--round needs --rounding",
        "--rate 1 --until 1 --runs 0|--runs",
        "--rate t --until 1 --linear|--linear needs --rate-table",
        "--until 1|exactly one of",
        "poisson --until 1|needs the parameter rate",
        "hawkes(baseline=1,jump=3,decay=1) --until 99 --limit 1e4|limit of 10000",
        "hawkes(baseline=1,jump=0,decay=1) --until 9 --bound 2|for a Poisson process",
        "--rate-table - --until 9|1 follows 2"
      })
  void badInputGetsOneMessage(String arguments, String phrase) {
    run("2,1\n1,1\n", "events --seed 1 " + arguments).isRefused(phrase);
  }

  @Test
  void aMissingRateIsNotFilledFromTheRowBefore() {
    run("time,rate\n0,1\n1,NA\n2,3\n", "events --rate-table - --until 3").isRefused("every row");
  }

  @Test
  void theTypesAreListed() {
    assertEquals(
        List.of("hawkes", "marked", "poisson", "renewal"),
        run("", "list processes --json").json().findValuesAsText("id"));
    assertEquals(
        List.of("disc", "polygon", "rectangle", "under"),
        run("", "list regions --json").json().findValuesAsText("id"));
  }

  @Test
  void theDayNumbersOfASpreadsheetDoNotPassForSeconds() {
    String days = "time\n45352.5\n45353.5\n"; // Noon on 1 and 2 March 2024.
    String check = "events poisson --check=- --from=2024-03-01 --until=2024-03-03 --json";
    Run.piped(days, (Object[]) check.split(" ")).isRefused("45352.5", "--origin 1899-12-30");
    Run dates = Run.piped(days, (Object[]) (check + " --origin=1899-12-30 --unit=day").split(" "));
    assertEquals(0.25, dates.json().at("/results/0/statistic").asDouble(), 1e-9);
    Run.piped(days, (Object[]) (check + " --unit=second").split(" ")).succeeds();
  }

  @Test
  void aDateInWordsIsNamedAsTheFault() {
    Run.piped(
            "time,agent\n1 Mar 2024 05:33,Ann\n2 Mar 2024 06:10,Bo\n",
            "events",
            "--estimate=-",
            "--until=9")
        .isRefused("line 2", "'1 Mar 2024 05:33'", "timestamp");
    Run.piped("time,agent\n", "events", "--estimate=-", "--until=9").isRefused("no values");
  }

  @Test
  void aTableHasALimit() {
    Run.piped("time,rate\n" + "0,1\n".repeat(5_000_001), "events", "--rate-table=-", "--until=1")
        .isRefused("line 5000002", "limit of 5000000");
  }
}

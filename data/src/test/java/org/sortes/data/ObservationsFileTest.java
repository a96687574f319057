package org.sortes.data;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sortes.data.Reading.assertRefused;
import static org.sortes.data.Reading.file;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sortes.distributions.estimation.Observations;

class ObservationsFileTest {
  /** Each row as "2.0", or as "1.0..2.0", with " x3" for a count. */
  private static String rows(Data data) {
    Observations all = data.observations();
    return IntStream.range(0, all.rows())
        .mapToObj(
            i ->
                (all.lower(i) == all.upper(i) ? "" : all.lower(i) + "..")
                    + all.upper(i)
                    + (all.count(i) == 1 ? "" : " x" + all.count(i)))
        .collect(Collectors.joining(", "))
        .replaceAll("-?Infinity", "");
  }

  private static DataFile twoRows(String heading, String first, String second) {
    return file("t," + heading + "\n5," + first + "\n7," + second + "\n").withStatus(heading);
  }

  @ParameterizedTest
  @CsvSource({
    "failed, 1, 0",
    "status, 1.0, 0.0",
    "status, 2, 1",
    "event, TRUE, FALSE",
    "event, T, F",
    "state, F, S",
    "died, Yes, no",
    "outcome, Dead, Alive",
    "cens, failure, Right-censored",
    "censored, 0, 1",
    "is_censored, false, true",
    "stillRunning, no, yes",
    "not censored, 1, 0",
    "has not failed, 0, 1",
    "flag, '', +",
    "failed, x, ''"
  })
  void readsTheUsualWordsForAStatus(String heading, String exact, String censored) {
    assertEquals("5.0, 7.0..", rows(twoRows(heading, exact, censored).readObservations()));
  }

  @ParameterizedTest
  @CsvSource({
    "detected, 1, 0",
    "nondetect, no, yes",
    "left_censored, 0, 1",
    "remark, '', <",
    "q, =, ND"
  })
  void readsValuesBelowALimit(String heading, String exact, String censored) {
    assertEquals("5.0, ..7.0", rows(twoRows(heading, exact, censored).readObservations()));
  }

  @Test
  void saysHowTheFansWereRead() {
    Data fans =
        DataFile.of(Path.of("../examples/generator-fans.csv"))
            .withStatus("failed")
            .readObservations();
    assertEquals("hours", fans.name(0));
    assertEquals(58, fans.observations().count(Observations.Kind.RIGHT_CENSORED));
    assertEquals(
        List.of(
            "in 'failed', read '1' as an exact value (12 rows);"
                + " '0' as censored, with the true value above (58 rows)"),
        fans.notes());
    assertThrows(IllegalStateException.class, fans::values);
  }

  @Test
  void refusesAStatusInDoubtAndTakesTheOption() {
    assertRefused(
        () -> twoRows("s", "1", "maybe").readObservations(), "line 3", "'maybe'", "--event");
    assertRefused(() -> twoRows("censor", "1", "0").readObservations(), "line 2", "both ways");
    assertRefused(() -> twoRows("left", "1", "0").readObservations(), "line 2", "both ways");
    assertRefused(() -> twoRows("failed", "1", "2").readObservations(), "line 3", "'2'");
    assertEquals(
        "5.0.., 7.0", rows(twoRows("censor", "1", "0").withEventWords("0").readObservations()));
    assertEquals(
        "5.0, ..7.0", rows(twoRows("censored", "0", "1").withCensoredBelow().readObservations()));
    assertRefused(
        () -> file("t,s\n>5,1\n6,1\n").withStatus("s").readObservations(), "line 2", "otherwise");
  }

  @Test
  void skipsARowWithoutAStatusButNotForAMarkerOfTheValues() {
    Data data =
        file("t,s\n5,1\n0,1\n6,\n7,0\n8,NA\n").withStatus("s").withMissing("0").readObservations();
    assertEquals("5.0, 7.0..", rows(data));
    assertEquals(3, data.skipped());
  }

  @Test
  void readsLimitsInCells() {
    assertEquals(
        "..0.04, 0.5, 1000.0.., ..2.0, 12.0..",
        rows(file("x\n<0.04\n0.5\n> 1000\n\u22642\n12+\n").readObservations()));
    assertEquals("..0.04, 0.5, ..0.04", rows(file("x\n<0,04\n0,5\n<0,04\n").readObservations()));
    assertEquals(
        "0.5, ..0.04, ..0.04", rows(file("site,x\na,0.5\nb,<0.04\nc,<0.04\n").readObservations()));
    assertRefused(() -> file("x\n1\n<LOD\n2\n3\n").readObservations(), "line 3", "'<LOD'");
  }

  @Test
  void aLimitOnWholeNumbersKeepsItsStrictness() {
    Observations table =
        file("k,n\n<2,4\n2,5\n3+,1\n").withCounts().readObservations().observations();
    assertEquals(1, Math.floor(table.upper(0)));
    assertEquals(2, Math.floor(table.lower(2)));
  }

  @Test
  void readsIntervalsWithOpenEnds() {
    Data data =
        file("low,high\n20,\n,3\n4,5\n6,6\n7,Inf\nNA,NA\n")
            .withInterval("low", "high")
            .readObservations();
    assertEquals("20.0.., ..3.0, 4.0..5.0, 6.0, 7.0..", rows(data));
    assertEquals(1, data.skipped());
    assertEquals(
        "0.0..5.0 x3",
        rows(file("a,b,n\n0,5,3\n").withInterval("a", "b").withCounts().readObservations()));
  }

  @Test
  void neverExpandsCounts() {
    assertEquals(
        "0.0 x1000000000000, 2.0 x3",
        rows(file("k,n\n0,1e12\n1,0\n2,3\n").withCounts().readObservations()));
    assertEquals("4.0 x9", rows(file("count,frequency\n4,9\n").withCounts().readObservations()));
    assertEquals(
        "5.0 x2, 7.0.. x9",
        rows(file("t,s,n\n5,F,2\n7,S,9\n").withStatus("s").withCounts().readObservations()));
  }

  @Test
  void saysWhichColumnWasTakenForTheCounts() {
    DataFile table = file("years,deaths\n109,0\n65,1\n").withCounts();
    assertTrue(table.readObservations().notes().get(0).startsWith("read 'deaths' as how often"));
    assertEquals(
        "0.0 x109, 1.0 x65",
        rows(file("years,deaths\n109,0\n65,1\n").withCounts().readObservations("deaths", "years")));
  }

  @Test
  void namesTheLineOfABadRow() {
    assertRefused(
        () -> file("a,b\n1,2\n\n5,3\n").withInterval("a", "b").readObservations(),
        "line 4",
        "reversed");
    assertRefused(
        () -> file("a,b\nabout 1,\n2,3\n4,5\n").withInterval("a", "b").readObservations(),
        "line 2");
    assertRefused(() -> file("k,n\n0,1\n1,-2\n").withCounts().readObservations(), "line 3", "-2");
    assertRefused(() -> file("k,n\n0,1\n1,2.5\n").withCounts().readObservations(), "line 3", "2.5");
    assertRefused(() -> file("k,n\n0,1e15\n1,1\n").withCounts().readObservations(), "line 3");
    assertRefused(
        () -> file("k,n\n0,0\n1,0\n").withCounts().readObservations(), "total of the counts is 0");
    assertRefused(
        () -> twoRows("failed", "0", "0").readObservations(),
        "lines 2 to 3",
        "all values are censored");
  }

  @ParameterizedTest
  @CsvSource({
    "flag, 1, 0, 1",
    "status, 1, 2, 1",
    "q, failed, running, 1",
    "group, 1, 2, 0",
    "side, L, R, 0",
    "sex, F, M, 0"
  })
  void warnsOfAColumnThatLooksLikeAStatus(String heading, String a, String b, int warnings) {
    String text = "t,%s\n5,%2$s\n6,%3$s\n7,%2$s\n8,%3$s\n".formatted(heading, a, b);
    Data data = file(text).readObservations("t");
    assertArrayEquals(new double[] {5, 6, 7, 8}, data.values());
    assertEquals(warnings, data.warnings().size());
    assertTrue(data.warnings().stream().allMatch(warning -> warning.contains("'" + heading + "'")));
  }
}

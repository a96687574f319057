package org.sortes.cli.inspect;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sortes.cli.Run.sortes;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sortes.api.EngineState;
import org.sortes.api.UniformSource;

class EngineCommandsTest {
  private static String states(String engine, long seed, int count) {
    return sortes("rng", "--engine", engine, "--seed", seed, "-n", count, "--format", "state")
        .succeeds()
        .out()
        .replace('\n', ' ');
  }

  @Test
  void uniformsAreNumPys() {
    assertEquals(
        "0.7739560485559633\n0.4388784397520523\n",
        sortes("rng", "--engine", "pcg64", "--seed", 42, "-n", 2).out());
  }

  @Test
  void statesAreTheTextbooks() {
    assertEquals("3 2 5 4 7 6 1 0 ", states("lcg(a=5, c=3, m=8)", 0, 8));
    assertEquals("5 5 5 ", states("lcg(a=5, c=1, m=7)", 5, 3));
    assertEquals("18446744073709551615 0 ", states("lcg(a=1, c=1, m=2^64)", -2, 2));
    assertEquals(
        "1043618065\n",
        sortes("rng", "--engine=minstd", "--seed=1", "--skip=9999", "-n=1", "--format=state")
            .out());
  }

  @Test
  void aWideStateCanBeRestored() {
    UniformSource restored = UniformSource.restore(EngineState.parse(states("pcg64", 42, 1)));
    assertEquals(0.4388784397520523, restored.nextDouble());
  }

  @Test
  void rawWordsAreLittleEndianAcrossChunks() {
    long[] words = new long[10_000];
    byte[] bytes =
        sortes("rng", "--engine=java-random", "--seed=7", "-n=10_000", "--format=raw").bytes();
    assertEquals(8 * words.length, bytes.length);
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asLongBuffer().get(words);
    assertArrayEquals(new Random(7).longs(words.length).toArray(), words);
  }

  @Test
  void aStreamIsTheLibrarys() {
    assertEquals(
        UniformSource.seeded(1).stream(7).nextDouble(),
        sortes("rng", "--seed=1", "--stream=7").numbers()[0]);
    sortes("rng", "--engine=minstd", "--stream=7").isRefused("no streams");
  }

  @Test
  void anEndlessStreamDoesNotFillADisk(@TempDir Path folder) {
    sortes("rng", "--format=raw", "-o", folder.resolve("x")).isRefused("needs -n");
  }

  @Test
  void periodsAreTheTextbooks() {
    JsonNode partial = sortes("period", "lcg(a=5, c=1, m=7)", "--seed", 1, "--json").json();
    assertEquals(6, partial.get("period").asInt());
    assertEquals(0, partial.get("tail").asInt());
    assertFalse(partial.get("fullPeriod").asBoolean());
    // 1, 2, 4, 0, 0, ...
    assertEquals(
        3, sortes("period", "lcg(a=2,c=0,m=8)", "--seed=1", "--json").json().get("tail").asInt());
    JsonNode full = sortes("period", "lcg(a=5, c=1, m=2^64)", "--json").json();
    assertEquals("18446744073709551616", full.get("period").asText());
    assertTrue(full.get("fullPeriod").asBoolean());
  }

  @Test
  void theReportNamesTheFailedConditionAndRandusPlanes() {
    assertTrue(sortes("period", "lcg(a=5, c=1, m=7)").out().contains("7 divides m but not a - 1"));
    String randu = sortes("period", "randu", "--seed", 1).succeeds().out();
    assertTrue(randu.lines().anyMatch(line -> line.matches("period +536870912")), randu);
    assertTrue(randu.lines().anyMatch(line -> line.matches("3 +118 .*")), randu);
    sortes("period", "pcg64").isRefused("not for pcg64");
  }
}

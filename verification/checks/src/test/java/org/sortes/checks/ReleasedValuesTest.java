package org.sortes.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.sortes.api.EngineState;
import org.sortes.api.Spec;
import org.sortes.api.UniformSource;

/**
 * Guards what has been released. A line in its files is added, never changed, unless it was wrong.
 */
class ReleasedValuesTest {
  private static Map<String, String> read(String name) throws IOException {
    Map<String, String> lines = new TreeMap<>();
    for (String line : Files.readAllLines(Path.of("src/test/resources", name))) {
      int arrow = line.indexOf(" => ");
      lines.put(line.substring(0, arrow), line.substring(arrow + 4));
    }
    return lines;
  }

  @Test
  void everyEngineAndEveryFamilyUnderEveryMethodKeepsItsValues() throws IOException {
    Map<String, String> released = read("pins.txt");
    Map<String, Supplier<String>> today = Pins.all();
    assertEquals(Set.of(), without(released.keySet(), today.keySet()), "released, but gone");
    assertEquals(Set.of(), without(today.keySet(), released.keySet()), "not pinned; see Pins");
    released.forEach(
        (name, expected) -> {
          String actual = today.get(name).get();
          if (name.startsWith(Pins.NEAR)) {
            assertNear(expected.split(" ", -1), actual.split(" ", -1), name);
          } else {
            assertEquals(expected, actual, name);
          }
        });
  }

  private static Set<String> without(Set<String> all, Set<String> some) {
    Set<String> rest = new TreeSet<>(all);
    rest.removeAll(some);
    return rest;
  }

  /**
   * A last bit in the set-up can move a node of numerical inversion, and a value by its u-error.
   */
  private static void assertNear(String[] expected, String[] actual, String name) {
    for (int i = 0; i < expected.length; i++) {
      double value = Double.parseDouble(expected[i]);
      assertEquals(
          value,
          Double.parseDouble(actual[i]),
          (name.contains("density(") || name.contains("numerical") ? 1e-8 : 1e-12)
              * Math.abs(value),
          name);
    }
  }

  @Test
  void statesSavedInFormat1StillOpen() throws IOException {
    Map<String, String> saved = read("states-1.txt");
    saved.forEach(
        (state, next) ->
            assertEquals(
                next,
                Long.toHexString(UniformSource.restore(EngineState.parse(state)).nextLong()),
                state));
    Set<String> engines =
        saved.keySet().stream()
            .map(state -> EngineState.parse(state).engine().id())
            .collect(Collectors.toSet());
    Examples.engines()
        .forEach(engine -> assertTrue(engines.contains(Spec.parse(engine).id()), engine));
  }

  /** A damaged state with a valid checksum reaches the engine, which must cope on its own. */
  @Test
  void anEngineRestoresOrRefusesAnyWords() {
    SplittableRandom random = new SplittableRandom(1);
    for (String engine : Examples.engines()) {
      EngineState valid = UniformSource.of(engine, 12345).state();
      for (int i = 0; i < 300; i++) {
        long[] words =
            Arrays.copyOf(
                valid.words(), valid.words().length + (i % 10 == 0 ? random.nextInt(-1, 2) : 0));
        if (words.length > 0) {
          words[random.nextInt(words.length)] = random.nextLong() >> random.nextInt(64);
        }
        try {
          double u = UniformSource.restore(EngineState.of(valid.engine(), words)).nextUniform();
          assertTrue(u > 0 && u < 1, engine);
        } catch (IllegalArgumentException refusal) {
          assertEquals(IllegalArgumentException.class, refusal.getClass(), engine);
        }
      }
    }
  }
}

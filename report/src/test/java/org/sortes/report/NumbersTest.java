package org.sortes.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
  /** The digits are those of Python's repr. JDK 17 prints 2e23 as 1.9999999999999998E23. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "0",
        "-0",
        "3",
        "-299850",
        "0.1",
        "0.001",
        "1e-5",
        "1.25e-4",
        "2e23",
        "1e15",
        "123456789012",
        "12345678.5",
        "-2.2250738585072014e-308",
        "1.7976931348623157e308",
        "inf",
        "-inf"
      })
  void printsTheShortestForm(String text) {
    assertEquals(text, Numbers.shortest(Numbers.parse(text)));
  }

  @Test
  void anyDoubleReadsBack() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 20_000; i++) {
      double value =
          i % 2 == 0
              ? Double.longBitsToDouble(random.nextLong())
              : Math.scalb((double) random.nextInt(), random.nextInt(-45, 25));
      assertEquals(value, Double.parseDouble(Numbers.shortest(value)));
    }
  }

  @ParameterizedTest
  @CsvSource({"0.0738302333, 0.07383", "299852.4, 299900", "1.01524e-10, 1.015e-10", "0, 0"})
  void roundsForPeople(double value, String expected) {
    assertEquals(expected, Numbers.rounded(value, 4));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "NaN", "1,5", "1d", "0x10", "1e999", "1/0", "0/0", "1/2/3"})
  void refusesWhatIsNotANumber(String text) {
    assertThrows(IllegalArgumentException.class, () -> Numbers.parse(text));
  }

  @Test
  void jsonKeepsTextAndExtremeNumbers() throws IOException {
    String name = "\"a\"\\\n\u0001 \u00e9";
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Json.write(
        out,
        new Json()
            .put(name, List.of(name, Long.MAX_VALUE, true))
            .put("x", new double[] {Double.NEGATIVE_INFINITY, Double.NaN, 1e-300}));
    JsonNode json = new ObjectMapper().readTree(out.toString(UTF_8));
    assertEquals(name, json.get(name).get(0).asText());
    assertEquals(Long.MAX_VALUE, json.get(name).get(1).asLong());
    assertEquals(Double.NEGATIVE_INFINITY, json.get("x").get(0).asDouble());
    assertTrue(json.get("x").get(1).isNull());
    assertEquals(1e-300, json.get("x").get(2).asDouble());
  }
}

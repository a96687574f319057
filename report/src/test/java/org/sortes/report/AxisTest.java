package org.sortes.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AxisTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0 | 0.0005 | 0.0003 | 0.0003 | x
          -4e-30 | 4e-30 | -2e-30 | -2e-30 | x
          299600 | 300100 | 299850 | 299850 | x
          -1.7e308 | 1.7e308 | 1e308 | 1e308 | x
          0 | 3e-307 | 1e-307 | 1e-307 | x
          1e15 | 1000000000000008 | 1000000000000002 | 2 | x, counted from 1e15
          """)
  void anyRangeIsDrawnInHundredsAndLabelledTruly(
      double min, double max, double value, String tick, String label) {
    Axis axis = Axis.spanning(DoubleStream.of(min, Double.NaN, max));
    double span = axis.drawnMax() - axis.drawnMin();
    assertTrue(span > 99 && span < 1001, "the span is " + span);
    assertEquals(tick, axis.tick(axis.drawn(value)));
    assertEquals(label, axis.label("x"));
  }
}

package org.sortes.distributions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sortes.distributions.internal.discrete.LatticeSum;

class LatticeSumTest {
  /** A quantile takes a hundred such sums, so none may spend its panels on rounding. */
  @ParameterizedTest
  @CsvSource({"0, 0x1p600, 0", "0x1p100, 0x1p52, 0", "0, 0x1p40, 1e-9"})
  void overflowAndRoundingCostNoMorePanels(double first, double length, double rounding) {
    int[] calls = {0};
    double sum =
        LatticeSum.of(
            k -> {
              calls[0]++;
              return Math.exp((first - k) / length) * (1 + rounding * Math.sin(k));
            },
            rounding,
            first,
            first + length);
    assertEquals(-Math.expm1(-1), sum / length, 1e-11 + rounding + Math.ulp(first) / length);
    assertTrue(calls[0] < 1000, calls[0] + " calls");
  }
}

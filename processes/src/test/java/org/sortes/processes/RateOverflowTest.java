package org.sortes.processes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.sortes.api.UniformSource;
import org.sortes.distributions.Formula;

/** Rates with a step inside them that overflows. */
class RateOverflowTest {
  private static double[] events(DoubleUnaryOperator rate) {
    return PoissonProcess.withRate(rate).sample(UniformSource.seeded(1), 0, 2000);
  }

  @Test
  void aFormulaGoesOnBeyondTheOverflow() {
    double[] plain = events(t -> Math.exp(-0.002 * (t + Math.log1p(Math.exp(-t)))));
    double[] written = events(Formula.parse("(1+exp(t))^-0.002", "t").asUnary());
    assertEquals(plain.length, written.length);
    assertTrue(written[written.length - 1] > 1500);
  }

  @Test
  void aFunctionInJavaIsRefused() {
    for (DoubleUnaryOperator growth :
        List.<DoubleUnaryOperator>of(Math::exp, t -> Math.pow(2, t))) {
      DoubleUnaryOperator rate = t -> Math.pow(1 + growth.applyAsDouble(t), -0.002);
      Exception e = assertThrows(IllegalArgumentException.class, () -> events(rate));
      assertTrue(e.getMessage().contains("overflows"), e.getMessage());
    }
  }

  @Test
  void aRateThatIsSwitchedOffIsKept() {
    double[] times = events(t -> Math.sin(t / 7) > 0.3 && t < 709.78 ? Math.exp(-t / 500) : 0);
    assertTrue(times.length > 100 && times[times.length - 1] < 709.78);
  }
}

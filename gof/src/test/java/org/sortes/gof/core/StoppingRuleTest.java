package org.sortes.gof.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StoppingRuleTest {
  /**
   * Under a true hypothesis the data's rank is uniform, so after e extreme resamples in n the next
   * is extreme with chance (e + 1)/(n + 2). That gives the exact chance of every outcome.
   */
  @ParameterizedTest
  @ValueSource(doubles = {0.2, 0.05, 0.03, 0.01})
  void eachPValueIsTheChanceOfOneAsSmall(double level) {
    StoppingRule rule = StoppingRule.forLevel(level);
    Map<Double, Double> chances = new TreeMap<>();
    double[] running = new double[StoppingRule.ENOUGH + 1];
    running[0] = 1;
    for (int n = 1; n <= rule.most(); n++) {
      for (int e = StoppingRule.ENOUGH; e >= 0; e--) {
        running[e] = (running[e] * (n - e) + (e == 0 ? 0 : running[e - 1] * e)) / (n + 1);
      }
      for (int e = 0; e <= StoppingRule.ENOUGH; e++) {
        if (running[e] > 0 && (rule.stops(e, n) || n == rule.most())) {
          chances.merge(rule.pValue(e, n), running[e], Double::sum);
          running[e] = 0;
        }
      }
    }
    double sum = 0;
    for (Map.Entry<Double, Double> outcome : chances.entrySet()) {
      sum += outcome.getValue();
      assertEquals(sum, outcome.getKey(), 1e-12);
    }
    assertEquals(1, sum, 1e-12);
  }

  @Test
  void theUsualLevelRejectsAfter39() {
    assertEquals(new StoppingRule(39, 199), StoppingRule.forLevel(0.05));
    assertEquals(0.025, StoppingRule.forLevel(0.05).pValue(0, 39));
  }
}

package org.sortes.variates.normal.classical;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;

/** Checks on the values that a sampler draws. */
final class Draws {
  static final int COUNT = 100_000;

  private static final double[] LEVELS = {1e-4, 1e-3, 0.01, 0.05, 0.15, 0.25, 0.35, 0.45};

  /** Sixteen two-sided counts share a false-alarm rate of 1e-6. */
  private static final double LOG_ODDS = Math.log(2 * 2 * LEVELS.length / 1e-6);

  private Draws() {}

  /** The source whose first uniforms the worked examples use. */
  static UniformSource theSix() {
    return UniformSource.of("minstd", 10_000_000);
  }

  /** Whether the counts below sixteen quantiles are within Bernstein's bound of their means. */
  static boolean fit(double[] values, Distribution law) {
    return Arrays.stream(LEVELS)
        .flatMap(p -> DoubleStream.of(law.quantile(p), law.inverseSurvival(p)))
        .allMatch(
            x -> {
              int count = 0;
              for (double value : values) {
                count += value <= x ? 1 : 0;
              }
              double mean = values.length * law.cdf(x);
              double variance = mean * law.survival(x);
              double reach = LOG_ODDS / 3;
              return Math.abs(count - mean)
                  <= reach + Math.sqrt(reach * reach + 2 * variance * LOG_ODDS);
            });
  }

  /** The right law and support, the same values by every path, and no hang on a stuck source. */
  static void assertSound(Sampler sampler) {
    Distribution law = sampler.distribution();
    double[] values = sampler.sample(COUNT);
    assertTrue(fit(values, law), sampler::toString);
    assertInSupport(values, law);

    Sampler single = sampler.withSource(UniformSource.seeded(7));
    Sampler bulk = sampler.withSource(UniformSource.seeded(7));
    double[] chunks = new double[1500];
    bulk.fill(chunks, 0, 1);
    bulk.fill(chunks, 1, 8);
    bulk.fill(chunks, 8, chunks.length);
    assertArrayEquals(single.doubles().limit(chunks.length).toArray(), chunks);
    assertEquals(single.source().nextLong(), bulk.source().nextLong(), "read ahead");

    for (long word : new long[] {0, -1}) {
      try {
        assertInSupport(sampler.withSource(() -> word).sample(3), law);
      } catch (IllegalStateException refused) {
        assertTrue(refused.getMessage().contains("in a row"), refused::getMessage);
      }
    }
  }

  private static void assertInSupport(double[] values, Distribution law) {
    double lower = Math.max(law.lowerBound(), -Double.MAX_VALUE);
    double upper = Math.min(law.upperBound(), Double.MAX_VALUE);
    assertTrue(Arrays.stream(values).allMatch(x -> x >= lower && x <= upper), law::toString);
  }
}

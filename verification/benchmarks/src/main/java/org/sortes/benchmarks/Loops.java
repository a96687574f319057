package org.sortes.benchmarks;

import java.util.function.DoubleSupplier;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.sortes.api.Distribution;
import org.sortes.api.Sampler;

/**
 * The timed loops. Each work has its own copy of this class, so a loop sees one sampler and can
 * inline it, unless the work has first used it for others on purpose.
 */
final class Loops {
  // The results stay reachable from here, so no loop is dead code.
  static final double[] DOUBLES = new double[Work.BULK];
  static final int[] INTS = new int[Work.BULK];

  private Loops() {}

  /** Fills the whole array, in calls of {@code chunk} values. */
  static Runnable fill(Sampler sampler, int chunk) {
    if (sampler.distribution().kind() == Distribution.Kind.INTEGER) {
      return () -> {
        for (int at = 0; at < INTS.length; at += chunk) {
          sampler.fill(INTS, at, at + chunk);
        }
      };
    }
    return () -> {
      for (int at = 0; at < DOUBLES.length; at += chunk) {
        sampler.fill(DOUBLES, at, at + chunk);
      }
    };
  }

  static Runnable single(Sampler sampler) {
    return () -> {
      for (int i = 0; i < DOUBLES.length; i++) {
        DOUBLES[i] = sampler.sample();
      }
    };
  }

  static Runnable continuous(ContinuousSampler sampler) {
    return () -> {
      for (int i = 0; i < DOUBLES.length; i++) {
        DOUBLES[i] = sampler.sample();
      }
    };
  }

  static Runnable discrete(DiscreteSampler sampler) {
    return () -> {
      for (int i = 0; i < INTS.length; i++) {
        INTS[i] = sampler.sample();
      }
    };
  }

  static Runnable each(DoubleSupplier draw) {
    return () -> {
      for (int i = 0; i < DOUBLES.length; i++) {
        DOUBLES[i] = draw.getAsDouble();
      }
    };
  }
}

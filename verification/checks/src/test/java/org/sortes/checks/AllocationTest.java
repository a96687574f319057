package org.sortes.checks;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sortes.api.Distribution;
import org.sortes.api.RandomVector;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;
import org.sortes.api.VectorSampler;

/** Once set up, the default samplers allocate nothing, even before they are compiled. */
class AllocationTest {
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  private final double[] doubles = new double[20_000];
  private final long[] longs = new long[20_000];

  static Stream<String> examples() {
    return Examples.DISTRIBUTIONS.stream();
  }

  @ParameterizedTest
  @MethodSource("examples")
  void fillAndSampleAllocateNothing(String spec) {
    Sampler sampler = Sampler.of(Distribution.parse(spec), UniformSource.seeded(1));
    boolean whole = sampler.distribution().kind() == Distribution.Kind.INTEGER;
    Runnable work =
        () -> {
          sampler.fill(doubles);
          for (int i = 0; i < doubles.length; i++) {
            doubles[i] = sampler.sample();
          }
          if (whole) {
            sampler.fill(longs);
          }
        };
    // A count that is inverted is searched for when it falls beyond the table.
    long allowed = whole && sampler.method().equals("inversion") ? doubles.length : 0;
    long bytes = leastBytes(work);
    assertTrue(bytes <= allowed, bytes + " bytes");
  }

  static Stream<String> vectors() {
    return VectorExamples.VECTORS.stream().filter(spec -> !spec.startsWith("path("));
  }

  @ParameterizedTest
  @MethodSource("vectors")
  void fillingVectorsAllocatesNothing(String spec) {
    RandomVector vector = RandomVector.parse(spec);
    VectorSampler sampler = vector.sampler(UniformSource.seeded(1));
    int length = doubles.length - doubles.length % vector.dimension();
    // A joint's tables go on growing in the tails, by less than a byte a value.
    long allowed = spec.startsWith("joint(") ? length : 0;
    long bytes = leastBytes(() -> sampler.fill(doubles, 0, length));
    assertTrue(bytes <= allowed, bytes + " bytes");
  }

  @Test
  void anAllocationIsSeen() {
    Sampler sampler =
        Sampler.of(Distribution.parse("exponential(rate=1)"), UniformSource.seeded(1));
    assertTrue(leastBytes(() -> doubles[0] = sampler.sample(100)[0]) >= 100 * Double.BYTES);
  }

  /** The least of a few runs, since the first ones build tables and load classes. */
  private static long leastBytes(Runnable work) {
    long least = Long.MAX_VALUE;
    for (int run = 0; run < 5; run++) {
      long before = THREADS.getCurrentThreadAllocatedBytes();
      work.run();
      least = Math.min(least, THREADS.getCurrentThreadAllocatedBytes() - before);
    }
    return least;
  }
}

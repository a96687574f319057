package org.sortes.tck;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sortes.tck.Checks.named;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.DynamicTest;
import org.sortes.api.Distribution;
import org.sortes.api.RandomVector;
import org.sortes.api.UniformSource;
import org.sortes.api.VectorInversion;
import org.sortes.api.VectorSampler;

/** What every random vector must do, the scores of a copula included. */
final class VectorChecks {
  private static final int[] CHUNKS = {1, 0, 2, 9, 255, 600};

  /** The density is compared with at most this many draws. */
  private static final int DENSITY_DRAWS = 10_000;

  private final RandomVector vector;
  private final int dimension;
  private final int count;
  private double @Nullable [] drawn;

  VectorChecks(RandomVector vector, int count) {
    this.vector = vector;
    this.dimension = vector.dimension();
    this.count = count;
  }

  Stream<DynamicTest> tests(String subject) {
    return Stream.of(
        named(subject, "each variable has a name of its own", this::names),
        named(subject, "fill equals sample, and reads no further", this::fillEqualsSample),
        named(subject, "withSource equals a new sampler", this::rebinding),
        named(subject, "hostile uniforms give finite values or an exception", this::hostile),
        named(subject, "the margins are right", () -> assertMargins(drawn())),
        named(subject, "the density matches a sample, or is refused", this::density),
        named(subject, "inversion gives the margins, or is refused", this::inversion));
  }

  /** A large flat sample. */
  double[] drawn() {
    if (drawn == null) {
      drawn = fresh().sample(count);
    }
    return drawn;
  }

  private VectorSampler fresh() {
    return vector.sampler(UniformSource.seeded(1));
  }

  private void names() {
    assertEquals(dimension, vector.names().size(), "the number of names");
    assertEquals(dimension, Set.copyOf(vector.names()).size(), "the number of different names");
  }

  private void fillEqualsSample() {
    VectorSampler one = fresh();
    VectorSampler many = fresh();
    for (int chunk : CHUNKS) {
      double[] expected = new double[chunk * dimension + 4];
      for (int i = 0; i < chunk; i++) {
        System.arraycopy(one.sample(), 0, expected, 2 + i * dimension, dimension);
      }
      double[] actual = new double[expected.length];
      many.fill(actual, 2, actual.length - 2);
      assertArrayEquals(expected, actual);
      assertEquals(one.source().nextLong(), many.source().nextLong(), "the next word");
    }
    assertThrows(IndexOutOfBoundsException.class, () -> many.fill(new double[3], 2, 1));
    if (dimension > 1) {
      assertThrows(IllegalArgumentException.class, () -> many.fill(new double[dimension + 1]));
    }
  }

  private void rebinding() {
    VectorSampler used = fresh();
    used.fill(new double[101 * dimension]);
    UniformSource source = UniformSource.seeded(2);
    VectorSampler rebound = used.withSource(source);
    assertSame(source, rebound.source());
    assertEquals(vector, rebound.vector());
    assertArrayEquals(vector.sampler(UniformSource.seeded(2)).sample(300), rebound.sample(300));
  }

  private void hostile() {
    for (long word : new long[] {0, -1, Long.MIN_VALUE, Long.MAX_VALUE, 0xFFF, ~0xFFFL}) {
      try {
        assertInSupport(vector.sampler(() -> word).sample(20));
      } catch (IllegalStateException | IllegalArgumentException | ArithmeticException refusal) {
        assertNotNull(refusal.getMessage(), "a refusal must name its cause");
      }
    }
  }

  private void assertInSupport(double[] values) {
    List<Distribution> margins = vector.margins();
    for (int i = 0; i < values.length; i++) {
      assertTrue(Double.isFinite(values[i]), "a value is not finite");
      if (!margins.isEmpty()) {
        Draws.assertInSupport(margins.get(i % dimension), values[i]);
      }
    }
  }

  /** Of many variables, the first, the last and two between them stand for all. */
  int[] someVariables() {
    return IntStream.range(0, 4).map(k -> k * (dimension - 1) / 3).distinct().toArray();
  }

  private void assertMargins(double[] values) {
    List<Distribution> margins = vector.margins();
    assertTrue(
        margins.isEmpty() || margins.size() == dimension, "there is a margin too few or many");
    assertInSupport(values);
    for (int j : margins.isEmpty() ? new int[0] : someVariables()) {
      double[] column = new double[count];
      Arrays.setAll(column, i -> values[i * dimension + j]);
      Draws draws = new Draws(margins.get(j), column, 0);
      draws.body();
      draws.tail(false);
      draws.tail(true);
    }
  }

  /**
   * With f the density and g the product of the margins' densities, the mean of g / (f + g) under f
   * equals that of f / (f + g) under g (Bennett 1976). Both lie in [0, 1], and a wrong shape or
   * constant parts them. Variables from different draws make a draw from g.
   */
  private void density() {
    double[] values = drawn();
    if (!vector.hasDensity()) {
      assertThrows(
          UnsupportedOperationException.class,
          () -> vector.logDensity(Arrays.copyOf(values, dimension)));
      return;
    }
    assertThrows(
        IllegalArgumentException.class, () -> vector.logDensity(new double[dimension + 1]));
    List<Distribution> margins = vector.margins();
    int size = Math.min(count, DENSITY_DRAWS);
    double gap = 0;
    double squares = 0;
    boolean overlaps = false;
    for (int i = 0; i < size; i++) {
      double[] own = Arrays.copyOfRange(values, i * dimension, (i + 1) * dimension);
      double[] mixed = new double[dimension];
      for (int j = 0; j < dimension; j++) {
        mixed[j] = values[(i + j + 1) % count * dimension + j];
      }
      double ownRatio = logRatio(own, margins);
      double mixedRatio = logRatio(mixed, margins);
      overlaps |= mixedRatio > Double.NEGATIVE_INFINITY;
      double term = 1 / (1 + Math.exp(ownRatio)) - 1 / (1 + Math.exp(-mixedRatio));
      gap += term;
      squares += term * term;
    }
    // Shares that sum to 1 have a density on that plane, which draws from g never meet.
    if (overlaps && !margins.isEmpty()) {
      assertEquals(0, gap, 7 * Math.sqrt(squares) + 1e-6 * size, "the density is off");
    }
  }

  private double logRatio(double[] x, List<Distribution> margins) {
    double ratio = vector.logDensity(x);
    assertTrue(!Double.isNaN(ratio), () -> "the log density is NaN at " + Arrays.toString(x));
    for (int j = 0; j < margins.size() && Double.isFinite(ratio); j++) {
      ratio -= margins.get(j).logDensity(x[j]);
    }
    return ratio;
  }

  /** As large a sample as {@link #drawn()}, from uniforms; nothing if the vector refuses. */
  Optional<double[]> inverted() {
    VectorInversion inversion;
    try {
      inversion = vector.inversion();
    } catch (UnsupportedOperationException refusal) {
      assertNotNull(refusal.getMessage(), "a refusal must give its reason");
      return Optional.empty();
    }
    double[] uniforms = new double[count * inversion.inputs()];
    UniformSource.seeded(3).fillUniforms(uniforms, 0, uniforms.length);
    double[] given = uniforms.clone();
    double[] values = new double[count * dimension];
    inversion.fill(given, values, count);
    assertArrayEquals(uniforms, given, "the uniforms were changed");
    double[] last = new double[dimension];
    inversion.fill(
        Arrays.copyOfRange(given, given.length - inversion.inputs(), given.length), last, 1);
    assertArrayEquals(Arrays.copyOfRange(values, values.length - dimension, values.length), last);
    for (double u : new double[] {0x1p-64, 0.5, 1 - 0x1p-53}) {
      Arrays.fill(given, 0, inversion.inputs(), u);
      inversion.fill(given, last, 1);
      assertInSupport(last);
    }
    return Optional.of(values);
  }

  private void inversion() {
    inverted().ifPresent(this::assertMargins);
  }
}

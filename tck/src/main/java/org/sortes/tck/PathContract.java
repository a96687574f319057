package org.sortes.tck;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sortes.tck.Checks.named;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.sortes.api.Distribution;
import org.sortes.api.FitTest;
import org.sortes.api.RandomVector;
import org.sortes.api.Spec;
import org.sortes.api.TestResult;
import org.sortes.api.UniformSource;
import org.sortes.api.VectorInversion;
import org.sortes.api.VectorSampler;
import org.sortes.processes.path.PathProcess;
import org.sortes.processes.path.PathType;
import org.sortes.processes.path.TimeGrid;

/**
 * The contract of a {@link PathType}: bad parameters are refused, paths are the same in any chunks,
 * and steps are exact, so that a fine grid and a coarse one agree at the times they share. What a
 * process may leave out is checked if it is there: its spec, its marginal distributions and its
 * inversion.
 *
 * @since 0.2.0
 */
public abstract class PathContract {
  /** The false-alarm rate of one comparison. An example makes about eight for each variable. */
  private static final double ALARM = 1e-7;

  /** For subclasses. */
  protected PathContract() {}

  /**
   * The processes to check.
   *
   * @return their specs, at least one
   */
  protected abstract List<String> examples();

  /**
   * The last time of the paths.
   *
   * @return 1; choose a time in which the process changes much
   */
  protected double until() {
    return 1;
  }

  /**
   * The number of paths in each comparison.
   *
   * @return 50,000, which show a 10% error in the spread of a step
   */
  protected int paths() {
    return 50_000;
  }

  /**
   * The contract, which JUnit runs.
   *
   * @return a test for each claim about each example
   */
  @TestFactory
  public final Stream<DynamicTest> contract() {
    assertTrue(!examples().isEmpty(), "there are no examples");
    return examples().stream().flatMap(this::tests);
  }

  private Stream<DynamicTest> tests(String example) {
    Spec spec = Spec.parse(example);
    PathProcess process = PathProcess.of(spec);
    List<DynamicTest> tests = new ArrayList<>();
    tests.add(
        named(
            example,
            "bad parameters are refused",
            () -> SpecChecks.badParameters(spec, PathType.installed(), PathProcess::of)));
    tests.add(named(example, "paths are the same in any chunks", () -> chunks(process)));
    tests.add(named(example, "a fine grid agrees with a coarse one", () -> refines(process)));
    if (process.spec().isPresent()) {
      tests.add(named(example, "the spec round-trips", () -> roundTrip(process)));
    }
    if (process.marginal(0, until()).isPresent()) {
      tests.add(named(example, "the values follow the marginals", () -> marginals(process)));
    }
    if (inverts(process)) {
      tests.add(named(example, "inversion agrees with the sampler", () -> inversion(process)));
    }
    return tests.stream();
  }

  private TimeGrid coarse() {
    return TimeGrid.of(0.4 * until(), until());
  }

  /** Its steps 1 and 4 end at the times of the coarse grid. */
  private TimeGrid fine() {
    return TimeGrid.of(0.05 * until(), 0.4 * until(), 0.5 * until(), 0.75 * until(), until());
  }

  private static double[] sample(PathProcess process, TimeGrid grid, long seed, int count) {
    double[] values = process.on(grid).sampler(UniformSource.seeded(seed)).sample(count);
    assertTrue(Arrays.stream(values).allMatch(Double::isFinite), "a value is not finite");
    return values;
  }

  private boolean inverts(PathProcess process) {
    try {
      process.on(coarse()).inversion();
      return true;
    } catch (UnsupportedOperationException leftOut) {
      return false;
    }
  }

  private void chunks(PathProcess process) {
    int count = 500;
    RandomVector vector = process.on(fine());
    VectorSampler sampler = vector.sampler(UniformSource.seeded(1));
    double[] values = new double[count * vector.dimension()];
    for (int done = 0, size = 1; done < count; done += size, size *= 3) {
      int end = Math.min(count, done + size);
      sampler.fill(values, done * vector.dimension(), end * vector.dimension());
    }
    assertArrayEquals(sample(process, fine(), 1, count), values);
  }

  private void roundTrip(PathProcess process) {
    assertEquals(process.spec().orElseThrow().toString(), process.toString());
    PathProcess again = PathProcess.parse(process.toString());
    assertArrayEquals(sample(process, fine(), 1, 9), sample(again, fine(), 1, 9));
  }

  private void refines(PathProcess process) {
    agree(process, sample(process, coarse(), 2, paths()), sample(process, fine(), 3, paths()));
  }

  private void inversion(PathProcess process) {
    RandomVector vector = process.on(fine());
    VectorInversion inversion = vector.inversion();
    double[] uniforms = new double[paths() * inversion.inputs()];
    UniformSource.seeded(4).fillUniforms(uniforms, 0, uniforms.length);
    double[] values = new double[paths() * vector.dimension()];
    inversion.fill(uniforms, values, paths());
    agree(process, sample(process, coarse(), 5, paths()), values);
  }

  /**
   * Compares the values at both times, the changes between them, and differences across variables.
   */
  private void agree(PathProcess process, double[] coarse, double[] fine) {
    int d = process.start().length;
    FitTest ks = FitTest.of("ks");
    for (int j = 0; j < d; j++) {
      String name = "variable " + (j + 1);
      passes(name + " early", ks.test(column(coarse, j), column(fine, d + j)));
      passes(name + " at the end", ks.test(column(coarse, d + j), column(fine, 4 * d + j)));
      passes(
          "the change of " + name,
          ks.test(difference(coarse, d + j, j), difference(fine, 4 * d + j, d + j)));
      if (j > 0) {
        passes(
            name + " less the first",
            ks.test(difference(coarse, d + j, d), difference(fine, 4 * d + j, 4 * d)));
      }
    }
  }

  private void marginals(PathProcess process) {
    int d = process.start().length;
    double[] values = sample(process, coarse(), 6, paths());
    for (int i = 0; i < 2 * d; i++) {
      Distribution marginal = process.marginal(i % d, coarse().time(i / d)).orElseThrow();
      passes(marginal.toString(), FitTest.of("ks").test(column(values, i), marginal));
    }
  }

  private double[] column(double[] values, int index) {
    int size = values.length / paths();
    return IntStream.range(0, paths()).mapToDouble(path -> values[path * size + index]).toArray();
  }

  private double[] difference(double[] values, int first, int second) {
    double[] result = column(values, first);
    double[] other = column(values, second);
    Arrays.setAll(result, path -> result[path] - other[path]);
    return result;
  }

  private static void passes(String what, TestResult result) {
    assertTrue(result.pValue() > ALARM, () -> what + ": " + result);
  }
}

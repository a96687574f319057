package org.sortes.tck;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sortes.tck.Checks.named;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.sortes.api.RandomVector;
import org.sortes.api.Spec;

/**
 * The contract of a {@link org.sortes.api.VectorFamily}: its specs round-trip, its sampler gives
 * the same values in any chunks, and those values agree with whichever of its margins, density and
 * inversion it states.
 *
 * @since 0.2.0
 */
public abstract class VectorContract {
  /** For subclasses. */
  protected VectorContract() {}

  /**
   * The members to check.
   *
   * @return their specs, at least one
   */
  protected abstract List<String> examples();

  /**
   * The number of vectors that are compared with the margins.
   *
   * @return 200,000, which show a 3% error in scale
   */
  protected int draws() {
    return 200_000;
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
    RandomVector vector = RandomVector.parse(example);
    return Stream.concat(
        Stream.of(named(example, "the spec round-trips", () -> roundTrip(vector))),
        new VectorChecks(vector, draws()).tests(example));
  }

  private static void roundTrip(RandomVector vector) {
    RandomVector again = RandomVector.parse(vector.toString());
    assertEquals(vector, again);
    assertEquals(vector.hashCode(), again.hashCode());
    assertEquals(vector.toString(), vector.spec().map(Spec::toString).orElse("no spec"));
    Spec unknown = vector.spec().orElseThrow().with("no-such", 1);
    assertThrows(IllegalArgumentException.class, () -> RandomVector.of(unknown));
  }
}

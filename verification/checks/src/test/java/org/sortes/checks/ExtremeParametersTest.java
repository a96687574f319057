package org.sortes.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Providers;
import org.sortes.api.Spec;

/**
 * Each family's default sampler keeps its contract over many orders of magnitude of its parameters.
 */
class ExtremeParametersTest {
  private static final int MEMBERS = Integer.getInteger("sweep.members", 12);
  private static final int[] DECADES = {3, 8, 30, 300};

  @TestFactory
  Stream<DynamicTest> defaults() {
    return Providers.families().all().stream()
        .filter(
            family ->
                !family.takesOperands()
                    && family.parameters().stream()
                        .noneMatch(p -> p.type() == Parameter.Type.OTHER))
        .flatMap(family -> members(family).stream())
        .flatMap(d -> Contracts.method(d.defaultMethod(), List.of(d.toString()), 5000, 0));
  }

  private static List<Distribution> members(Family family) {
    SplittableRandom random = new SplittableRandom(family.id().hashCode());
    List<Distribution> members = new ArrayList<>();
    for (int attempt = 0; attempt < 1000 * MEMBERS && members.size() < MEMBERS; attempt++) {
      Spec spec = Spec.of(family.id());
      for (Parameter parameter : family.parameters()) {
        spec =
            spec.with(
                parameter.name(),
                value(parameter, DECADES[members.size() % DECADES.length], random));
      }
      try {
        members.add(Distribution.of(spec));
      } catch (IllegalArgumentException outOfOrderOrBeyondALimit) {
        // Most random parameters are refused; the count below shows that enough were not.
      }
    }
    assertEquals(MEMBERS, members.size(), family.id());
    return members;
  }

  private static double value(Parameter parameter, int decades, SplittableRandom random) {
    boolean whole = parameter.type() == Parameter.Type.WHOLE;
    double size =
        StrictMath.pow(
            10,
            whole
                ? random.nextDouble(Math.min(decades, 19))
                : random.nextDouble(-decades, decades));
    if (parameter.upperBound() == 1 && size > 1) {
      return 1 - 1 / size;
    }
    return (parameter.lowerBound() < 0 && random.nextBoolean() ? -1 : 1)
        * (whole ? Math.rint(size) : size);
  }
}

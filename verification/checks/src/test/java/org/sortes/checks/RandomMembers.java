package org.sortes.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;

/** Members of a family whose parameters range over many orders of magnitude. */
public final class RandomMembers {
  private static final int[] DECADES = {3, 8, 30, 300};

  private RandomMembers() {}

  /** The family's members among the examples that every provider is tried on. */
  public static List<Distribution> examples(Family family) {
    return Examples.of(family).stream().map(Distribution::parse).toList();
  }

  /** Tells whether the family's functions take so long that a test should ask for few members. */
  public static boolean isCostly(Family family) {
    return (family.id() + "(").matches(Examples.COSTLY);
  }

  /** Tells whether all the family's parameters are numbers. */
  public static boolean serves(Family family) {
    return !family.takesOperands()
        && !family.parameters().isEmpty()
        && family.parameters().stream().noneMatch(p -> p.type() == Parameter.Type.OTHER);
  }

  /** The same members on every run. */
  public static List<Distribution> of(Family family, int count) {
    SplittableRandom random = new SplittableRandom(family.id().hashCode());
    List<Distribution> members = new ArrayList<>();
    for (int attempt = 0; attempt < 1000 * count && members.size() < count; attempt++) {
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
    assertEquals(count, members.size(), family.id());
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

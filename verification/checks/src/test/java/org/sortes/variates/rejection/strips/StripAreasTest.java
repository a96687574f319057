package org.sortes.variates.rejection.strips;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Providers;
import org.sortes.checks.RandomMembers;

/**
 * For every installed family, over many orders of magnitude of its parameters: the strips, the
 * parts of the boxes that lie under the density, and the tails have a total area of 1. The boxes
 * are integrated here, which the method itself never does.
 */
class StripAreasTest {
  private static final int MEMBERS = Integer.getInteger("sweep.members", 12);

  /** Fewer than the method takes, so that the test is quick. The rules are the same. */
  private static final int SLOTS = Integer.getInteger("sweep.slots", 256);

  private static final double TOLERANCE = 1e-9;

  @TestFactory
  Stream<DynamicTest> theAreasSumToOne() {
    return Providers.families().all().stream()
        .map(family -> dynamicTest(family.id(), () -> sweep(family)));
  }

  private static void sweep(Family family) {
    for (Distribution d : RandomMembers.examples(family)) {
      assertSumsToOne(d);
    }
    if (RandomMembers.serves(family)) {
      for (Distribution d : RandomMembers.of(family, MEMBERS)) {
        try {
          assertSumsToOne(d);
        } catch (IllegalArgumentException refusal) {
          // Any other reason means that a family's shape, density and cdf disagree.
          assertTrue(refusal.getMessage().contains("for doubles"), d + ": " + refusal.getMessage());
        }
      }
    }
  }

  private static void assertSumsToOne(Distribution d) {
    if (!d.isDiscrete()) {
      Layout layout = Layout.of(d, SLOTS, SLOTS);
      assertEquals(1, area(layout), TOLERANCE + d.cdfError() + rounding(layout), d.toString());
    }
  }

  @Test
  void aMissingCapShows() {
    Layout layout = Layout.of(Distribution.parse("gamma(shape=3, rate=1)"), SLOTS, SLOTS);
    layout.regions.remove(layout.regions.size() / 2);
    assertTrue(area(layout) < 1 - 10 * TOLERANCE);
  }

  private static double area(Layout layout) {
    double area = 1 - layout.missed();
    for (Region region : layout.regions) {
      area +=
          region instanceof Region.Box box ? under(box, 0, 1, gauss(box, 0, 1), 0) : region.area();
    }
    return area;
  }

  /** What the areas can gain or lose because the density is known only at doubles. */
  private static double rounding(Layout layout) {
    double area = 0;
    for (Region region : layout.regions) {
      if (region instanceof Region.Box box) {
        area += (box.ceiling() - box.squeeze()) * Math.ulp(box.from()) / 2;
      }
    }
    return area;
  }

  /** The area of a box under the density, between two shares of its width, by halving. */
  private static double under(Region.Box box, double a, double b, double whole, int depth) {
    double middle = (a + b) / 2;
    double left = gauss(box, a, middle);
    double right = gauss(box, middle, b);
    return Math.abs(left + right - whole) < TOLERANCE / 1000 || depth == 20
        ? left + right
        : under(box, a, middle, left, depth + 1) + under(box, middle, b, right, depth + 1);
  }

  /** The rule of two points. It takes the heights as a trial does, so a wrong bound shows. */
  private static double gauss(Region.Box box, double a, double b) {
    double sum = 0;
    for (int sign = -1; sign <= 1; sign += 2) {
      double u = (a + b) / 2 + sign * (b - a) / Math.sqrt(12);
      double height = box.piece().height(box.from() + box.width() * u);
      sum += Math.max(box.squeeze(), Math.min(box.ceiling(), height)) - box.floor();
    }
    return sum / 2 * (b - a) * Math.abs(box.width());
  }
}

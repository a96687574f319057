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
    boolean costly = RandomMembers.isCostly(family);
    RandomMembers.examples(family).stream()
        .limit(costly ? 1 : MEMBERS)
        .forEach(StripAreasTest::assertSumsToOne);
    if (RandomMembers.serves(family)) {
      for (Distribution d : RandomMembers.of(family, costly ? MEMBERS / 6 : MEMBERS)) {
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
      area += region instanceof Region.Box box && box.area() > 1e-14 ? under(box) : region.area();
    }
    return area;
  }

  /**
   * What the areas can gain or lose by the rounding of the density's argument. A logarithm on the
   * way can make that some hundreds of doubles.
   */
  private static double rounding(Layout layout) {
    double area = 0;
    for (Region region : layout.regions) {
      if (region instanceof Region.Box box) {
        area += (box.ceiling() - box.squeeze()) * 256 * Math.ulp(box.from());
      }
    }
    return area;
  }

  /** The area of a box that lies under the density. */
  private static double under(Region.Box box) {
    return simpson(box, 0, 1, depth(box, 0), depth(box, 0.5), depth(box, 1));
  }

  /** Simpson's rule between two shares of the width, with halving. */
  private static double simpson(
      Region.Box box, double a, double b, double fa, double fm, double fb) {
    double middle = (a + b) / 2;
    double left = depth(box, (a + middle) / 2);
    double right = depth(box, (middle + b) / 2);
    double width = (b - a) * Math.abs(box.width());
    double coarse = (fa + 4 * fm + fb) / 6 * width;
    double fine = (fa + 4 * left + 2 * fm + 4 * right + fb) / 12 * width;
    return Math.abs(fine - coarse) < TOLERANCE / 10 || b - a < 0x1p-30
        ? fine + (fine - coarse) / 15
        : simpson(box, a, middle, fa, left, fm) + simpson(box, middle, b, fm, right, fb);
  }

  /** How much of the box's height a trial accepts, so that a wrong bound shows. */
  private static double depth(Region.Box box, double share) {
    double t = box.from() + box.width() * share;
    double height = box.piece().height(t);
    assertEquals(height, box.piece().nearHeight(t), Interpolant.DOUBT * height, "the polynomial");
    return Math.max(box.squeeze(), Math.min(box.ceiling(), height)) - box.floor();
  }
}

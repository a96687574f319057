package org.sortes.kernels;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class ElementaryTest {
  private static final double[] SPECIAL = {
    0,
    1,
    -1,
    708,
    -708,
    709.7,
    710,
    -745,
    -746,
    Double.MIN_VALUE,
    Double.MIN_NORMAL,
    Double.MAX_VALUE,
    Double.POSITIVE_INFINITY,
    Double.NEGATIVE_INFINITY,
    Double.NaN
  };

  /** Both signs and all magnitudes, many near 1, with special cases scattered among them. */
  private static double[] arguments() {
    SplittableRandom random = new SplittableRandom(1);
    double[] x = new double[200_003];
    Arrays.setAll(
        x,
        i ->
            switch (i / 50_000) {
              case 0 -> random.nextDouble(-700, 700);
              case 1 -> random.nextDouble(0.5, 2);
              case 2 -> Math.scalb(random.nextDouble(-2, 2), -random.nextInt(60));
              default -> Math.scalb(random.nextDouble(1, 2), random.nextInt(-1022, 1023));
            });
    for (int i = 0; i < 300; i++) {
      x[random.nextInt(x.length)] = SPECIAL[i % SPECIAL.length];
    }
    return x;
  }

  private static void assertUlps(
      int ulps, DoubleUnaryOperator reference, DoubleUnaryOperator ours, double[] arguments) {
    for (double x : arguments) {
      double expected = reference.applyAsDouble(x);
      double tolerance = Double.isFinite(expected) ? ulps * Math.ulp(expected) : 0;
      assertEquals(expected, ours.applyAsDouble(x), tolerance, () -> "at " + x);
    }
  }

  @Test
  void agreesWithStrictMath() {
    double[] x = arguments();
    assertUlps(2, StrictMath::exp, Elementary::exp, x);
    assertUlps(2, StrictMath::log, Elementary::log, x);
    assertUlps(4, StrictMath::expm1, Elementary::expm1, x);
    assertUlps(4, StrictMath::log1p, Elementary::log1p, x);
    assertUlps(4, StrictMath::sinh, Elementary::sinh, x);
    double[] small = Arrays.stream(x).filter(v -> Math.abs(v) <= 0.5).toArray();
    assertUlps(4, v -> StrictMath.sin(Math.PI * v), Elementary::sinPi, small);
  }

  /** The reference reflects its argument, so that rounding pi costs it no more than two ulps. */
  @Test
  void theCauchyStepIsTheTangentAtBothEndsAndInTheMiddle() {
    assertUlps(
        6,
        u ->
            Math.abs(u - 0.5) <= 0.25
                ? StrictMath.tan(Math.PI * (u - 0.5))
                : Math.signum(u - 0.5) / StrictMath.tan(Math.PI * Math.min(u, 1 - u)),
        Transform.IDENTITY.cauchy()::apply,
        Arrays.stream(arguments()).filter(u -> u > 1e-300 && u < 1).toArray());
  }

  @Test
  void theseTestsRunTheVectorKernelsWhereTheProcessorHasThem() {
    assertTrue(ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent());
    assertEquals(VectorKernels.isWorthwhile(), VectorSupport.ENABLED);
  }

  @Test
  void everyStepOfATransformHasTheSameBitsForAnArray() {
    Transform t = Transform.IDENTITY;
    double[] x = arguments();
    for (Transform step :
        new Transform[] {
          t.exp(),
          t.log(),
          t.affine(0.1, 3),
          t.clamp(0, 5),
          t.generalisedExp(0.3),
          t.sinh(),
          t.sqrt(),
          t.abs(),
          t.reciprocal(),
          t.inverseSquare(),
          t.odds(),
          t.cauchy()
        }) {
      double[] expected = x.clone();
      for (int i = 3; i < x.length - 2; i++) {
        expected[i] = step.apply(x[i]);
      }
      double[] actual = x.clone();
      step.apply(actual, 3, x.length - 2);
      assertArrayEquals(expected, actual);
    }
  }

  @Test
  void aScaledExponentialDoesNotUnderflowOnTheWay() {
    // 1e300 exp(-1000), by mpmath.
    double actual = Transform.IDENTITY.scaledExp(1e300, -100, 47).apply(10);
    assertEquals(1, actual / 5.0759588975494568e-135, 1e-12);
  }
}

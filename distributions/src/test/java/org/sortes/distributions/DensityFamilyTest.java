package org.sortes.distributions;

import static java.lang.Math.exp;
import static java.lang.Math.expm1;
import static java.lang.Math.log;
import static java.lang.Math.pow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleFunction;
import org.apache.commons.numbers.gamma.LogGamma;
import org.junit.jupiter.api.Test;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;

class DensityFamilyTest {
  private static final DensityFamily KUMARASWAMY =
      new DensityFamily(
          "kumaraswamy", Parameter.positive("a"), Parameter.positive("b").withDefault(1)) {
        @Override
        protected Definition define(double[] parameters) {
          double a = parameters[0];
          double b = parameters[1];
          return Custom.fromLogDensity(x -> (a - 1) * log(x) + (b - 1) * log(-expm1(a * log(x))))
              .on(0, 1);
        }
      };

  private static DensityFamily family(DoubleFunction<Definition> member) {
    return new DensityFamily("test", Parameter.real("p")) {
      @Override
      protected Definition define(double[] parameters) {
        return member.apply(parameters[0]);
      }
    };
  }

  @Test
  void membersAreNormalisedAcrossTheParameters() {
    for (double a : new double[] {0.05, 0.5, 1, 3, 200}) {
      for (double b : new double[] {0.2, 1, 2.5, 1000}) {
        Custom member = KUMARASWAMY.of(a, b);
        assertEquals(-log(a * b), member.logNormalizingConstant(), 1e-10, member.toString());
        double median = pow(-expm1(log(0.5) / b), 1 / a);
        assertEquals(0.5, member.cdf(median), 1e-10, member.toString());
      }
    }
  }

  @Test
  void specsRoundTrip() {
    Custom member = KUMARASWAMY.create(Spec.parse("kumaraswamy(b=1, a=2.5)"));
    assertEquals("kumaraswamy(a=2.5, b=1)", member.toString());
    assertEquals(member, KUMARASWAMY.create(Spec.parse(member.toString())));
    assertEquals(member, KUMARASWAMY.create(Spec.parse("kumaraswamy(a=2.5)")));
    assertNotEquals(member, KUMARASWAMY.of(2.5, 2));
  }

  @Test
  void refusesBadParametersAndNamesABadMember() {
    assertThrows(IllegalArgumentException.class, () -> KUMARASWAMY.of(-1, 1));
    assertThrows(IllegalArgumentException.class, () -> KUMARASWAMY.of(1));
    DensityFamily power = family(p -> Custom.fromDensity(x -> pow(x, p)).on(0, 1));
    String message = assertThrows(IllegalArgumentException.class, () -> power.of(-1)).getMessage();
    assertTrue(message.startsWith("in test(p=-1), the density has infinite mass"), message);
  }

  @Test
  void aMemberCostsFewEvaluationsWhereverItsPeakIs() {
    AtomicInteger calls = new AtomicInteger();
    DensityFamily gamma =
        family(
            shape ->
                Custom.fromLogDensity(
                        x -> {
                          calls.incrementAndGet();
                          return (shape - 1) * log(x) - x;
                        })
                    .on(0, Double.POSITIVE_INFINITY));
    for (double shape : new double[] {0.3, 2.7, 50, 1234}) {
      calls.set(0);
      assertEquals(LogGamma.value(shape), gamma.of(shape).logNormalizingConstant(), 1e-10);
      assertTrue(calls.get() < 400, shape + " took " + calls);
    }
  }

  @Test
  void aTrialHasItsCdfWithoutTheThoroughSearchExceptFarOut() {
    AtomicInteger calls = new AtomicInteger();
    DensityFamily exponential =
        family(
            rate ->
                Custom.fromLogDensity(
                        x -> {
                          calls.incrementAndGet();
                          return -rate * x;
                        })
                    .on(0, Double.POSITIVE_INFINITY));
    Custom trial = exponential.createTrial(Spec.parse("test(p=2)"));
    for (double x : new double[] {1e-6, 0.1, 1, 7}) {
      assertEquals(-expm1(-2 * x), trial.cdf(x), 1e-13);
      assertEquals(-2 * x, trial.logSurvival(x), 1e-7);
    }
    assertTrue(calls.get() < 2000, "took " + calls);
    assertEquals(-200, trial.logSurvival(100), 1e-11);
  }

  @Test
  void aTrialOfWholeNumbersIsSummedWithoutItsTable() {
    AtomicInteger calls = new AtomicInteger();
    DensityFamily poisson =
        family(
            mean ->
                Custom.fromLogMass(
                        k -> {
                          calls.incrementAndGet();
                          return k * log(mean) - LogGamma.value(k + 1);
                        })
                    .on(0, Double.POSITIVE_INFINITY));
    for (double mean : new double[] {0.01, 3, 5000}) {
      calls.set(0);
      Custom member =
          poisson.createTrial(Spec.of(poisson.id()).with(poisson.parameters().get(0).name(), mean));
      assertEquals(mean, member.logNormalizingConstant(), 1e-10);
      assertTrue(calls.get() < 10_000, mean + " took " + calls);
      assertEquals(0, member.density(0.5));
      assertEquals(mean, member.mean(), 1e-10 * mean);
    }
    DensityFamily zeta =
        family(s -> Custom.fromMass(k -> pow(k, -s)).on(1, Double.POSITIVE_INFINITY));
    assertEquals(Math.PI * Math.PI / 6, zeta.of(2).normalizingConstant(), 1e-12);
    assertEquals(10.584448464950801, zeta.of(1.1).normalizingConstant(), 1e-9);
  }

  /** None of these is smooth with one peak, and each constant is a closed form. */
  @Test
  void kinksStepsAndSecondPeaksAreNotTakenForSmooth() {
    for (double p = 0.37; p < 40; p *= 1.31) {
      DensityFamily kink = family(m -> Custom.fromLogDensity(x -> -Math.abs(x - m)));
      assertEquals(2, kink.of(p).normalizingConstant(), 1e-9);
      DensityFamily step = family(m -> Custom.fromDensity(x -> x < m ? exp(-x) : 0).on(0, 100));
      assertEquals(-expm1(-p), step.of(p).normalizingConstant(), 1e-9);
      DensityFamily twin = family(m -> Custom.fromDensity(x -> exp(-x * x) + exp(-pow(x - m, 2))));
      assertEquals(2 * Math.sqrt(Math.PI), twin.of(p).normalizingConstant(), 1e-9);
    }
  }

  @Test
  void massThatTheBriefSearchMissedIsReported() {
    DoubleFunction<Definition> twoPeaks =
        p -> Custom.fromDensity(x -> exp(-x * x) + exp(-(x - p) * (x - p)));
    Custom unhinted = family(twoPeaks).of(3000);
    String message =
        assertThrows(IllegalArgumentException.class, () -> unhinted.cdf(0)).getMessage();
    assertTrue(message.contains("modes"), message);
    assertEquals(0.25, family(p -> twoPeaks.apply(p).modes(p)).of(3000).cdf(0), 1e-12);
  }

  @Test
  void aLoneMassFarFromTheModeNeedsNoHint() {
    DensityFamily spiked =
        new DensityFamily("spiked", Parameter.positive("spike")) {
          @Override
          protected Definition define(double[] parameters) {
            return Custom.fromMass(k -> k == 30_001 ? parameters[0] : Math.pow(0.5, k))
                .on(0, Double.POSITIVE_INFINITY);
          }
        };
    assertEquals(0.2, spiked.of(0.5).density(30_001), 1e-12);
    assertEquals(0.8, spiked.of(0.5).cdf(30_000), 1e-12);
  }
}

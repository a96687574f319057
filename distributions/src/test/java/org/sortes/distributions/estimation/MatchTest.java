package org.sortes.distributions.estimation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sortes.api.Distribution;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.distributions.Custom;
import org.sortes.distributions.Definition;
import org.sortes.distributions.DensityFamily;

class MatchTest {
  /** The values are closed forms, or SciPy's for the gamma's percentiles. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          match(lognormal, p10=80, p90=150) | lognormal(meanlog=4.696330964385068, sdlog=0.2452529716021394)
          match(lognormal, mean=10, sd=3) | lognormal(meanlog=2.2594962448735196, sdlog=0.29356037920852385)
          match(gamma(scale=?), median=20, p99=250) | gamma(shape=0.55939998531505, scale=71.592707883764)
          match(lognormal, p10=1e-30, p90=1e30) | lognormal(meanlog=0, sdlog=53.90150084243)
          match(exponential, median=1e-200) | exponential(rate=6.931471805599453e199)
          match(uniform, p10=-9e99, p90=1e99) | uniform(min=-1.025e100, max=2.25e99)
          match(normal, mean=0, sd=1e-100) | normal(mean=0, sd=1e-100)
          match(uniform, mean=0, variance=3) | uniform(min=-3, max=3)
          match(student-t(df=4), mean=3, variance=8) | student-t(df=4, location=3, scale=2)
          match(student-t, variance=2) | student-t(df=4, location=0, scale=1)
          match(beta, mean=1e-6, sd=1e-6) | beta(alpha=0.999998, beta=999997.000002)
          match(binomial, mean=30, variance=21) | binomial(n=100, p=0.3)
          match(bernoulli, mean=1) | bernoulli(p=1)
          """)
  void findsTheMember(String match, String member) {
    Spec expected = Spec.parse(member);
    Spec found = Distribution.parse(match).spec().orElseThrow();
    assertEquals(expected.id(), found.id());
    for (String name : expected.names()) {
      double value = expected.number(name);
      assertEquals(value, found.number(name), 1e-12 * Math.abs(value), name);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          match(gamma, sd=5, mean=15) | gamma(shape=9, rate=0.6)
          match(normal, mean=1e9, sd=1e-3) | normal(mean=1000000000, sd=0.001)
          match(zero-inflated(gamma(shape=2)), mean=1, sd=2) | zero-inflated(gamma(shape=2, rate=0.6), p=0.7)
          """)
  void printsAsAPlainSpec(String match, String member) {
    assertEquals(member, Distribution.parse(match).toString());
  }

  @Test
  void holdsWhatIsGivenAndReachesFarTails() {
    Distribution task = Distribution.parse("match(pert(min=0), p50=10, p90=18)");
    assertEquals(0, task.lowerBound());
    assertEquals(0.9, task.cdf(18), 1e-12);
    Distribution far = Distribution.parse("match(weibull, median=1, p99.9999999999=50)");
    assertEquals(1e-12, far.survival(50), 1e-21);
    Distribution cut = Distribution.parse("match(truncate(normal, lower=0), median=10, p90=25)");
    assertEquals(0.5, cut.cdf(10), 1e-12);
    assertEquals(10, Distribution.parse("match(poisson, p90=10)").quantile(0.9));
  }

  @Test
  void takesAFamilyThatHasOnlyADensity() {
    DensityFamily family =
        new DensityFamily("test", Parameter.positive("rate")) {
          @Override
          protected Definition define(double[] parameters) {
            return Custom.fromLogDensity(x -> -parameters[0] * x).on(0, Double.POSITIVE_INFINITY);
          }
        };
    assertEquals(7 / Math.log(2), Match.of(family).median(7).distribution().mean(), 1e-10);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          match(normal, p10=5, p90=3) | out of order: p10=5 must be below p90=3
          match(normal, p90=5, median=5) | out of order: median=5 must be below p90=5
          match(lognormal, p10=80, p50=100, p90=150) | 3 for the 2 free parameters
          match(lognormal, p10=80, p50=100, p90=150) | p50 would be 109.545
          match(lognormal, p10=80, p50=100, p90=150) | metalog(0.1: 80, 0.5: 100, 0.9: 150)
          match(normal, mean=0) | too few conditions: 1 for the 2
          match(normal) | too few conditions: 0 for the 2
          match(student-t, p10=1, p90=5) | marked with ?
          match(normal, mean=1, median=1) | do not decide the parameters
          match(normal, sd=1, variance=1) | the same thing twice
          match(normal, median=1, p50=2) | the same thing twice
          match(normal, mean=1, median=1.000001) | out of the family's reach
          match(beta, mean=0.5, sd=0.6) | The nearest has mean=0.5 and sd=0.5
          match(lognormal, p10=-1, p90=3) | out of the family's reach
          match(cauchy, mean=1, sd=1) | none that was tried has such values
          match(binomial, mean=30, variance=20.9) | out of the family's reach
          match(poisson, p90=10.5) | The nearest has p90=10
          match(normal, p0=1, p90=2) | in (0, 100)
          match(normal, mean=1, sd=0) | sd must be in (0, inf)
          match(normal, mean=inf, sd=1) | mean must be finite
          match(mean=1) | one family
          match(affine(match(normal, mean=1, sd=1), shift=?), mean=3) | inside a match
          match(normal, p1=1, p2=2, p3=3, p4=4, p5=5, p6=6, p7=7, p8=8, p9=9) | number of conditions
          lognormal(mean=10, sd=3) | write match(lognormal, mean=10, sd=3)
          gamma(shape=2, p99.9=7) | write match(gamma(shape=2), p99.9=7)
          """)
  void refusesWithTheReason(String spec, String reason) {
    Exception e = assertThrows(IllegalArgumentException.class, () -> Distribution.parse(spec));
    assertTrue(e.getMessage().contains(reason), e.getMessage());
  }
}

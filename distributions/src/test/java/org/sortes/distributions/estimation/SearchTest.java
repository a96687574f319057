package org.sortes.distributions.estimation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sortes.distributions.estimation.EstimatorTest.draw;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Providers;
import org.sortes.api.Spec;
import org.sortes.distributions.Custom;
import org.sortes.distributions.Definition;
import org.sortes.distributions.DensityFamily;
import org.sortes.distributions.Gamma;
import org.sortes.distributions.Normal;

/** The general search, on families of which it is told only the ranges. */
class SearchTest {
  private record Plugin(List<Parameter> parameters, Function<Spec, Distribution> members)
      implements Family {
    @Override
    public String id() {
      return "plugin";
    }

    @Override
    public Distribution create(Spec spec) {
      return members.apply(spec);
    }
  }

  private static Estimator disguised(String id) {
    Family family = Providers.families().get(id);
    return Estimator.of(new Plugin(family.parameters(), family::create));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "normal(mean=299850, sd=80)",
        "normal(mean=0, sd=1e-9)",
        "lognormal(meanlog=-20, sdlog=3)",
        "gamma(shape=400, rate=1e5)",
        "weibull(shape=0.5, scale=1e6)",
        "beta(alpha=0.3, beta=20)",
        "student-t(df=2, location=-500, scale=0.1)",
        "negative-binomial(r=2, p=0.01)",
        "poisson(mean=1e5)",
        "gev(location=50, scale=3, shape=0.2)"
      })
  void agreesWithTheDedicatedSolver(String truth) {
    String id = Spec.parse(truth).id();
    double[] data = draw(truth, 200, 1);
    Estimate expected = Estimator.of(id).fit(data);
    Estimate found = disguised(id).fit(data);
    expected
        .standardErrors()
        .forEach(
            (name, error) -> {
              double value = expected.parameters().get(name);
              assertEquals(value, found.parameters().get(name), 1e-5 * error, name);
              assertEquals(error, found.standardErrors().get(name), 1e-3 * error, name);
            });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "uniform(min=3, max=8)",
        "pareto(shape=2, scale=5)",
        "gpd(location=5, scale=3, shape=0.2)",
        "gev(location=50, scale=3, shape=-0.7)"
      })
  void reachesAnEndOfTheSupportButGivesItNoError(String truth) {
    String id = Spec.parse(truth).id();
    double[] data = draw(truth, 101, 1);
    Estimate found = disguised(id).fit(data);
    Estimate expected = Estimator.of(id).fit(data);
    assertEquals(expected.logLikelihood(), found.logLikelihood(), 1e-6);
    assertEquals(expected.standardErrors().keySet(), found.standardErrors().keySet());
  }

  @ParameterizedTest
  @ValueSource(ints = {100, 101})
  void reachesACornerButGivesNoErrorsThere(int n) {
    double[] data = draw("laplace(location=7, scale=2)", n, 1);
    Estimate found = disguised("laplace").fit(data);
    assertEquals(Estimator.of("laplace").fit(data).logLikelihood(), found.logLikelihood(), 1e-6);
    assertEquals(Map.of(), found.standardErrors());
  }

  @Test
  void takesTheEndOfAClosedRange() {
    Estimate found = disguised("bernoulli").fit(new double[] {1, 1, 1});
    assertEquals(Map.of("p", 1.0), found.parameters());
    assertEquals(Map.of(), found.standardErrors());
  }

  @Test
  void refusesAPlateauAndARidgeAndAvoidsASpike() {
    double[] flat = draw("uniform(min=1, max=2)", 60, 1);
    assertThrows(IllegalArgumentException.class, () -> disguised("student-t").fit(flat));
    Family ridge =
        new Plugin(
            List.of(Parameter.real("a"), Parameter.real("b")),
            spec -> Normal.of(spec.number("a") + spec.number("b"), 1));
    assertThrows(IllegalArgumentException.class, () -> Estimator.of(ridge).fit(flat));
    Family spike =
        new Plugin(
            List.of(Parameter.real("a")),
            spec ->
                Distribution.of(
                    Spec.of("affine")
                        .withOperand(Gamma.withRate(0.5, 1).spec().orElseThrow())
                        .with("shift", spec.number("a"))
                        .with("scale", 1)));
    assertEquals(1, spike.create(Spec.of("plugin").with("a", 1)).lowerBound());
    Estimate bySpacings = Estimator.of(spike).fit(flat);
    assertTrue(bySpacings.notes().get(0).contains("spacings"), bySpacings.notes().toString());
    assertTrue(bySpacings.parameters().get("a") < Arrays.stream(flat).min().orElseThrow() - 1e-3);
  }

  @Test
  void fitsADensityThatIsNotNormalised() {
    Family family =
        new DensityFamily("decay", Parameter.positive("k")) {
          @Override
          protected Definition define(double[] parameters) {
            return Custom.fromLogDensity(x -> -parameters[0] * x).on(0, Double.POSITIVE_INFINITY);
          }
        };
    double[] data = draw("exponential(rate=0.03)", 100, 1);
    double rate = 100 / Arrays.stream(data).sum();
    Estimate found = Estimator.of(family).fit(data);
    assertEquals(rate, found.parameters().get("k"), 1e-7 * rate);
    assertEquals(rate / 10, found.standardErrors().get("k"), 1e-5 * rate);
  }
}

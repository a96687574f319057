package org.sortes.distributions.estimation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sortes.distributions.estimation.EstimatorTest.draw;
import static org.sortes.distributions.estimation.Fits.assertParameters;
import static org.sortes.distributions.estimation.Fits.evenly;
import static org.sortes.distributions.estimation.Fits.fans;
import static org.sortes.distributions.estimation.Fits.fit;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Providers;
import org.sortes.api.Spec;

/** What a plugin can say about fitting it, tried on built-in families in disguise. */
class FittingTest {
  private static final class Plugin implements Estimable {
    private final Family family;
    private final Fitting fitting;
    final AtomicInteger members = new AtomicInteger();

    Plugin(String id, Fitting fitting) {
      family = Providers.families().get(id);
      this.fitting = fitting;
    }

    @Override
    public String id() {
      return "plugin";
    }

    @Override
    public List<Parameter> parameters() {
      return family.parameters();
    }

    @Override
    public Distribution create(Spec spec) {
      members.incrementAndGet();
      return family.create(spec);
    }

    @Override
    public Fitting fitting() {
      return fitting;
    }
  }

  @Test
  void takesAClosedFormWithoutASearchAndDerivesItsErrors() {
    Plugin normal = new Plugin("normal", Fitting.closedForm(s -> new double[] {s.mean(), s.sd()}));
    Estimate estimate = Estimator.of(normal).fit(new double[] {1, 1, 7, 7});
    assertParameters(estimate, 0, 4, 3);
    assertEquals(1, normal.members.get());
    assertEquals(3 / 2.0, estimate.standardErrors().get("mean"), 1e-3);
    assertEquals(3 / Math.sqrt(8), estimate.standardErrors().get("sd"), 1e-3);
    assertEquals(fit("normal", fans()).aic(), Estimator.of(normal).fit(fans()).aic(), 1e-9);
  }

  @Test
  void derivesErrorsForCountsButNoneForAnEnd() {
    Plugin poisson = new Plugin("poisson", Fitting.closedForm(s -> new double[] {s.mean()}));
    assertEquals(
        1, Estimator.of(poisson).fit(new double[] {1, 2, 6}).standardErrors().get("mean"), 1e-3);
    assertEquals(Map.of(), Estimator.of(poisson).fit(new double[] {0, 0}).standardErrors());
    Fitting formula =
        Fitting.closedForm(s -> new double[] {1 / (s.logs().mean() - Math.log(s.min())), s.min()});
    Map<String, Double> errors =
        Estimator.of(new Plugin("pareto", formula)).fit(new double[] {2, 4, 8}).standardErrors();
    assertEquals(Set.of("shape"), errors.keySet());
    assertEquals(1 / Math.log(2) / Math.sqrt(3), errors.get("shape"), 1e-3);
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "1e4, 1e-6", "NaN, 50", "-1, -1"})
  void fitsFromStartsThatAreRoughPartialOrWrong(double shape, double scale) {
    double[] data = draw("weibull(shape=2.5, scale=300)", 100, 1);
    Plugin rough = new Plugin("weibull", Fitting.startingAt(s -> new double[] {shape, scale}));
    Estimate expected = Estimator.of("weibull").fit(data);
    assertEquals(expected.aic(), Estimator.of(rough).fit(data).aic(), 1e-9);
  }

  @Test
  void refitsInAFewPasses() {
    Plugin gamma = new Plugin("gamma", Fitting.bySearch());
    Estimator estimator = Estimator.of(gamma);
    Estimate first = estimator.fit(draw("gamma(shape=3, rate=2)", 500, 1));
    double[] next = draw(first.toString(), 500, 2);
    gamma.members.set(0);
    Estimate second = estimator.refit(Observations.of(next), first);
    assertTrue(gamma.members.get() <= 30, gamma.members + " members");
    assertEquals(Estimator.of("gamma").fit(next).logLikelihood(), second.logLikelihood(), 0.002);
  }

  @Test
  void tellsAFaultOfTheFamilyFromARefusalOfTheData() {
    Estimator wrong = Estimator.of(new Plugin("normal", Fitting.startingAt(s -> new double[] {1})));
    assertThrows(IllegalStateException.class, () -> wrong.fit(new double[] {1, 2}));
  }

  @Test
  void listsWhatAFamilyAsksToHaveTried() {
    Fitting.Data counts = Fitting.Data.COUNTS;
    Plugin plugin =
        new Plugin(
            "poisson",
            Fitting.bySearch()
                .triedFor(counts, Fitting.Round.FIRST)
                .alsoTriedAs(counts, "mix(plugin, plugin)"));
    assertEquals("[plugin]", Fitting.candidates(plugin, counts, Fitting.Round.FIRST).toString());
    assertEquals(
        "[mix(plugin, plugin)]",
        Fitting.candidates(plugin, counts, Fitting.Round.SECOND).toString());
    assertEquals(
        List.of(), Fitting.candidates(plugin, Fitting.Data.MEASUREMENTS, Fitting.Round.FIRST));
  }

  /** The general search, told nothing, is the check on each family's own start or solver. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "beta-prime(alpha=3, beta=5, scale=10)",
        "birnbaum-saunders(shape=0.7, scale=100)",
        "burr(c=3, k=2, scale=50)",
        "chi(df=3)",
        "com-poisson(lambda=20, nu=1.7)",
        "frechet(shape=3, scale=2)",
        "generalized-gamma(shape=2, power=1.5, scale=10)",
        "generalized-gamma(shape=2, power=-1, scale=10)",
        "generalized-normal(location=3, scale=2, shape=3)",
        "gompertz(shape=0.001, scale=11)",
        "half-normal(scale=2)",
        "johnson-sb(gamma=0.5, delta=1.2, location=10, scale=5)",
        "kumaraswamy(a=2, b=5)",
        "logit-normal(meanlogit=-1, sdlogit=0.7)",
        "lomax(shape=2.5, scale=100)",
        "rice(nu=3, sigma=1.5)",
        "skellam(mean1=4, mean2=2)",
        "skew-normal(location=100, scale=5, shape=-3)",
        "zeta(exponent=2.2)"
      })
  void agreesWithTheSearchAlone(String truth) {
    String id = Spec.parse(truth).id();
    double[] data = evenly(truth, 100);
    Estimate own = Estimator.of(id).fit(data);
    Estimate searched = Estimator.of(new Plugin(id, Fitting.bySearch())).fit(data);
    assertEquals(searched.logLikelihood(), own.logLikelihood(), 1e-8);
    assertTrue(
        own.logLikelihood() >= Observations.of(data).logLikelihood(Distribution.parse(truth)));
    // Expected and observed information differ a little.
    searched
        .standardErrors()
        .forEach(
            (name, error) ->
                assertEquals(error, own.standardErrors().get(name), 0.1 * error, name));
  }
}

package org.sortes.variates.rejection;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.Spec;
import org.sortes.api.UniformSource;
import org.sortes.distributions.Bernoulli;
import org.sortes.distributions.ContinuousDistribution;
import org.sortes.distributions.Geometric;
import org.sortes.distributions.IntegerDistribution;
import org.sortes.distributions.Poisson;
import org.sortes.distributions.VonMises;
import org.sortes.distributions.family.Variable;
import org.sortes.fixtures.Draws;

/** Each way to write a variable, checked on an identity whose other side is a built-in family. */
@SuppressWarnings("serial") // None of these is serialized.
class RepresentationTest {
  private static final Variable E = Variable.exponential(1);
  private static final Variable Z = Variable.normal(0, 1);

  /** A plugin's continuous family, with the functions of a built-in one. */
  private static final class Measured extends ContinuousDistribution {
    private final Distribution truth;
    private final Variable variable;

    Measured(Distribution truth, Variable variable) {
      this.truth = truth;
      this.variable = variable;
    }

    @Override
    protected double tail(double x, boolean upper) {
      return upper ? truth.survival(x) : truth.cdf(x);
    }

    @Override
    protected double inverseTail(double p, boolean upper) {
      return upper ? truth.inverseSurvival(p) : truth.quantile(p);
    }

    @Override
    public double lowerBound() {
      return truth.lowerBound();
    }

    @Override
    public Optional<Variable> representation() {
      return Optional.of(variable);
    }

    @Override
    protected Spec toSpec() {
      return truth.spec().orElseThrow();
    }
  }

  /** A plugin's family of counts, with the masses and the mode of a built-in one. */
  private static final class Counted extends IntegerDistribution {
    private final Distribution truth;
    private final Optional<Variable> variable;

    Counted(Distribution truth, Optional<Variable> variable) {
      this.truth = truth;
      this.variable = variable;
    }

    @Override
    protected double logMassAt(double k) {
      return truth.logDensity(k);
    }

    @Override
    public double lowerBound() {
      return truth.lowerBound();
    }

    @Override
    public double upperBound() {
      return truth.upperBound();
    }

    @Override
    public Optional<double[]> turningPoints() {
      return truth.turningPoints();
    }

    @Override
    public Optional<Variable> representation() {
      return variable;
    }

    @Override
    protected Spec toSpec() {
      return truth.spec().orElseThrow();
    }
  }

  private static Distribution plugin(String spec, Variable variable) {
    Distribution truth = Distribution.parse(spec);
    return truth.isDiscrete()
        ? new Counted(truth, Optional.of(variable))
        : new Measured(truth, variable);
  }

  private static Arguments identity(String spec, Variable variable, String method) {
    return Arguments.of(plugin(spec, variable), method);
  }

  static Stream<Arguments> identities() {
    String gammas = "marsaglia-tsang";
    String general = "transformation";
    Variable coin = Variable.of(Bernoulli.of(0.3));
    return Stream.of(
        identity("weibull(shape=2, scale=3)", E.power(0.5).times(3), "ziggurat"),
        identity("exponential(rate=1)", E.expm1().log1p(), "ziggurat"),
        identity("normal(mean=0, sd=1)", Z.logistic().logit(), "ziggurat"),
        identity("chi-squared(df=1)", Z.map(z -> z * z), "ziggurat"),
        identity("power(exponent=2)", Variable.probability().sqrt(), "inversion"),
        identity("exponential(rate=1)", Variable.uniform().log().times(-1), general),
        identity("gamma(shape=3, rate=1)", E.plus(E).plus(E), general),
        identity("cauchy(location=0, scale=1)", Z.combine(Z, (x, y) -> x / y), general),
        identity("laplace(location=0, scale=1)", E.times(2).sqrt().times(Z), general),
        identity(
            "uniform(min=0, max=4)", Variable.wholeNumber(0, 3).plus(Variable.uniform()), general),
        identity("gamma(shape=2, rate=1)", Variable.signedExponential(0, 1).abs().plus(E), general),
        identity("binomial(n=2, p=0.3)", coin.plus(coin), general),
        identity("weibull(shape=1.5, scale=2)", Variable.gammaPower(1, 1 / 1.5, 2), gammas),
        identity("gamma(shape=0.3, scale=2)", Variable.gammaPower(0.3, 2, 4).sqrt(), gammas),
        identity(
            "gamma(shape=1, rate=1)", Variable.gamma(0.4, 1).plus(Variable.gamma(0.6, 1)), gammas),
        identity(
            "exponential(rate=1)",
            Variable.gamma(1.5, 1).plus(Variable.gamma(0.5, 1)).times(Variable.gammaShare(1, 1)),
            gammas),
        identity("gamma(shape=0.3, rate=1)", E.times(Variable.gammaShare(0.3, 0.7)), gammas),
        identity("exponential(rate=0.2)", Variable.gamma(Variable.of(Geometric.of(0.2))), gammas),
        identity(
            "negative-binomial(r=2.5, p=0.2)", Variable.poisson(Variable.gamma(2.5, 4)), gammas));
  }

  @ParameterizedTest
  @MethodSource("identities")
  void theVariableHasTheDistribution(Distribution d, String method) {
    Sampler sampler = Sampler.of(d, UniformSource.seeded(1));
    assertEquals(method, sampler.method());
    Draws.assertSound(sampler);
    Draws.assertSound(Sampler.of(d, UniformSource.seeded(2), "transformation"));
  }

  @Test
  void aWrongVariableIsSeen() {
    Distribution d = plugin("gamma(shape=2, rate=1)", E.plus(E.times(1.05)));
    assertFalse(Draws.fit(Sampler.of(d, UniformSource.seeded(1)).sample(Draws.COUNT), d));
  }

  @Test
  void aValueTakesAFixedNumberOfWordsThoughItsPartsDoNot() {
    Variable angle = Variable.of(VonMises.of(0, 2));
    Distribution d = plugin("normal(mean=0, sd=1)", Variable.poisson(angle.abs().times(40)));
    UniformSource source = UniformSource.seeded(1);
    Sampler.of(d, source).fill(new double[1000]);
    UniformSource skipped = UniformSource.seeded(1);
    skipped.skip(2000);
    assertEquals(skipped.nextLong(), source.nextLong());
  }

  @Test
  void aNegativeShapeIsRefusedByName() {
    Sampler sampler =
        Sampler.of(plugin("exponential(rate=1)", Variable.gamma(Z)), UniformSource.seeded(1));
    String message =
        assertThrows(IllegalArgumentException.class, () -> sampler.sample(50)).getMessage();
    assertTrue(message.contains("shape of a gamma"), message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "poisson(mean=3)",
        "negative-binomial(r=3, p=1e-6)",
        "beta-binomial(n=300, alpha=0.5, beta=0.5)"
      })
  void massesAloneAreSampledFromATable(String spec) {
    Distribution truth = Distribution.parse(spec);
    Sampler sampler = Sampler.of(new Counted(truth, Optional.empty()), UniformSource.seeded(1));
    assertEquals("table-rejection", sampler.method());
    assertTrue(Draws.fit(sampler.sample(Draws.COUNT), truth));
    Draws.assertSound(sampler);
  }

  /** Too many values for one table, on both sides of zero. */
  @Test
  void soAreMassesBelowZero() {
    Distribution counts = Poisson.of(1e7);
    Distribution centred =
        new IntegerDistribution() {
          @Override
          protected double logMassAt(double k) {
            return counts.logDensity(1e7 - k);
          }

          @Override
          public double lowerBound() {
            return Double.NEGATIVE_INFINITY;
          }

          @Override
          public Optional<double[]> turningPoints() {
            return turnsAt(0);
          }

          @Override
          protected Spec toSpec() {
            return Spec.of("centred");
          }
        };
    Sampler sampler = Sampler.of(centred, UniformSource.seeded(1));
    assertEquals("table-rejection", sampler.method());
    assertTrue(Draws.fit(sampler.doubles().limit(Draws.COUNT).map(k -> 1e7 - k).toArray(), counts));
  }
}

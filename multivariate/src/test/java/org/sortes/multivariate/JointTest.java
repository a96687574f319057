package org.sortes.multivariate;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sortes.multivariate.Expect.columns;
import static org.sortes.multivariate.Expect.refused;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sortes.api.Copula;
import org.sortes.api.Distribution;
import org.sortes.api.Parallel;
import org.sortes.api.RandomVector;
import org.sortes.api.UniformSource;
import org.sortes.api.VectorSampler;
import org.sortes.distributions.Custom;
import org.sortes.distributions.Exponential;

class JointTest {
  private static final String MARGINS =
      "joint(\"labour\": lognormal(meanlog=4, sdlog=1), \"parts\": gamma(shape=0.5, scale=10), ";
  private static final String THREE =
      MARGINS + "\"Rent, \\\"net\\\"\": uniform(min=0, max=1), copula=";

  /** The standard errors are below 0.005. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "gaussian(spearman=0.6) | 0.6",
        "gaussian(spearman=-0.95) | -0.95",
        "gaussian(kendall=0.3) | 0.3",
        "t(df=2, kendall=-0.4) | -0.4",
        "clayton(kendall=0.5) | 0.5",
        "clayton(kendall=-0.5) | -0.5",
        "gumbel(kendall=0.7) | 0.7",
        "frank(kendall=-0.6) | -0.6",
        "frank(kendall=0.99) | 0.99"
      })
  void usersGetTheRankCorrelationsThatTheyGive(String copula, double expected) {
    double[][] x = columns(MARGINS + "copula=" + copula + ")", 30_000);
    double[][] found =
        copula.contains("spearman") ? Correlations.spearman(x) : Correlations.kendall(x);
    assertEquals(expected, found[0][1], 0.017);
  }

  /** Two fair coins agree with probability (1 + tau) / 2, so their rank correlation is tau. */
  @Test
  void discreteMarginsKeepTheirDistributionAndWeakenSpearman() {
    double[][] x =
        columns("joint(bernoulli(p=0.5), bernoulli(p=0.5), copula=gaussian(spearman=0.6))", 60_000);
    assertEquals(0.5, Expect.mean(x[1]), 0.01);
    double tau = 2 / Math.PI * Math.asin(2 * Math.sin(Math.PI * 0.1));
    assertEquals(tau, Correlations.spearman(x)[0][1], 0.02);
  }

  @Test
  void aValidSpearmanMatrixCanBeImpossibleForTheGaussian() {
    String spec = THREE + "gaussian(spearman=[[1, -0.5, -0.5], [-0.5, 1, -0.5], [-0.5, -0.5, 1]]";
    refused("is positive semi-definite, but no gaussian copula has it", spec + "))");
    refused("\"labour\", \"parts\" and \"Rent", spec + "))");
    refused("spearman matrix is not positive", THREE + "gaussian(spearman=-0.6))");
    RandomVector repaired = RandomVector.parse(spec + ", repair=true))");
    double nearest = 6 / Math.PI * Math.asin(-0.25);
    assertEquals(
        nearest, repaired.spec().orElseThrow().spec("copula").matrix("spearman")[0][2], 1e-9);
    assertTrue(repaired.notes().get(0).contains("repaired to spearman=[[1, -0.4825"));
    assertArrayEquals(columns(repaired, 9), columns(repaired.toString(), 9));
  }

  /** Each second variable has a u that would round to 1. The first figure is from mpmath. */
  @Test
  void theFarUpperTailKeepsItsDigits() {
    double top = 1 - 0x1p-53;
    double[] x = new double[2];
    String start = "joint(exponential(rate=1), exponential(rate=1), copula=";
    RandomVector.parse(start + "gaussian(correlation=0.6))")
        .inversion()
        .fill(new double[] {top, top}, x, 1);
    assertArrayEquals(new double[] {53 * Math.log(2), 69.41669334018283}, x, 1e-12);
    // With theta = -1 the second u is 1 less the first.
    RandomVector.parse(start + "clayton(theta=-1))")
        .inversion()
        .fill(new double[] {1e-200, 0.5}, x, 1);
    assertEquals(1e-200, x[0], 1e-212);
    assertEquals(200 * Math.log(10), x[1], 1e-10);
    // In the corner the density is theta / (1 - e^-theta).
    RandomVector.parse(start + "frank(theta=1e6))").inversion().fill(new double[] {top, top}, x, 1);
    assertEquals(53 * Math.log(2) + Math.log(1e6), x[1], 1e-9);
  }

  @Test
  void normalMarginsAndAGaussianCopulaAreAMultinormal() {
    RandomVector joint =
        RandomVector.parse(
            "joint(normal(mean=1, sd=2), normal(mean=0, sd=3), copula=gaussian(correlation=0.5))");
    RandomVector plain =
        RandomVector.parse("multinormal(mean=[1, 0], covariance=[[4, 3], [3, 9]])");
    assertArrayEquals(columns(plain, 5000)[1], columns(joint, 5000)[1], 1e-12);
    assertEquals(plain.logDensity(2, -1), joint.logDensity(2, -1), 1e-13);
    assertEquals(plain.logDensity(50, 90), joint.logDensity(50, 90), 1e-10);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 300})
  void threadsAndRangesGiveTheSameBits(int dimension) {
    RandomVector vector =
        RandomVectors.joint(
            Collections.nCopies(dimension, Exponential.withRate(1)),
            Copula.parse("t(df=4, kendall=0.3)", dimension));
    int block = Parallel.vectorsPerBlock(dimension);
    double[] one = new double[(2 * block + 5) * dimension];
    double[] many = new double[one.length];
    Parallel.withThreads(3).fill(sampler(vector), many);
    Parallel.withThreads(1).fill(sampler(vector), one);
    assertArrayEquals(one, many);
    assertArrayEquals(sampler(vector).sample(block), Arrays.copyOf(one, block * dimension));
    double[] range = new double[9 * dimension];
    Parallel.common().fillRange(sampler(vector), 2L * block - 4, range);
    assertArrayEquals(Arrays.copyOfRange(one, one.length - range.length, one.length), range);
    int[] at = {0};
    Parallel.withThreads(2)
        .forEachBlock(
            sampler(vector),
            2L * block + 5,
            values -> values,
            values -> {
              assertArrayEquals(Arrays.copyOfRange(one, at[0], at[0] + values.length), values);
              at[0] += values.length;
            });
    assertEquals(one.length, at[0]);
  }

  private static VectorSampler sampler(RandomVector vector) {
    return vector.sampler(UniformSource.seeded(5));
  }

  private static Object copied(Object object) throws IOException, ClassNotFoundException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(object);
    }
    return new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
  }

  @Test
  void vectorsAndCopulasAreSerializedThroughTheirText() throws Exception {
    RandomVector joint = RandomVector.parse(THREE + "gumbel(theta=2))");
    assertEquals(List.of("labour", "parts", "Rent, \"net\""), joint.names());
    for (Object object :
        List.of(joint, RandomVectors.dirichlet(1, 2), Copula.parse("t(df=3, kendall=0.2)", 5))) {
      assertEquals(object, copied(object));
    }
  }

  @Test
  void aMarginFromALambdaWorksButHasNoSpec() {
    Distribution rising = Custom.fromDensity(x -> x).on(0, 1).build();
    RandomVector joint =
        RandomVectors.joint(List.of(rising, rising), Copula.parse("frank(theta=3)", 2));
    assertEquals(2.0 / 3, Expect.mean(columns(joint, 10_000)[1]), 0.014);
    assertFalse(joint.spec().isPresent());
    assertThrows(NotSerializableException.class, () -> copied(joint));
  }

  @Test
  void badPartsAreNamed() {
    refused("the margin 'b': sd", "joint(\"a\": poisson(mean=1), \"b\": normal(mean=0, sd=-1))");
    refused("two variables have the name 'x2'", "joint(\"x2\": poisson(mean=1), poisson(mean=1))");
    refused("double quotes", "joint(1: poisson(mean=1))");
    refused("unknown copula 'gausian'", MARGINS + "copula=gausian(spearman=0.5))");
    refused("[1, 2048]", "joint(" + "no-such, ".repeat(2048) + "no-such)");
    refused(
        "the dimension of the copula",
        () ->
            RandomVectors.joint(List.of(Exponential.withRate(1)), Copula.parse("independent", 2)));
  }
}

package org.sortes.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sortes.api.Distribution;
import org.sortes.api.Engine;
import org.sortes.api.Family;
import org.sortes.api.FitTest;
import org.sortes.api.Parameter;
import org.sortes.api.Sampler;
import org.sortes.api.SamplingMethod;
import org.sortes.api.Spec;
import org.sortes.api.TestResult;
import org.sortes.api.UniformSource;
import org.sortes.distributions.ContinuousDistribution;
import org.sortes.distributions.Gamma;
import org.sortes.distributions.family.Variable;

/** The contracts can fail: each is given a provider that is slightly wrong. */
class PlantedFaultsTest {
  /** The default sampler, with the fault that its option names. */
  public record Faulty(String fault) implements SamplingMethod {
    public Faulty() {
      this("none");
    }

    @Override
    public String id() {
      return "faulty";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(Parameter.other("fault"));
    }

    @Override
    public SamplingMethod configure(Spec spec) {
      return new Faulty(spec.text("fault"));
    }

    @Override
    public boolean supports(Distribution distribution) {
      return true;
    }

    @Override
    public Sampler sampler(Distribution distribution, UniformSource source) {
      Sampler right = Sampler.of(distribution, source);
      return Sampler.fromFunction(
          distribution, source, id(), from -> spoil(right.withSource(from).sample()));
    }

    private double spoil(double x) {
      return switch (fault) {
        case "tail" -> x > 3.7 ? x - 0.5 : x;
        case "scale" -> 1.01 * x;
        case "shift" -> x + 1;
        case "last" -> Math.min(x, 99);
        default -> x;
      };
    }
  }

  /** One bit of each word is stuck. */
  public static final class Stuck implements Engine {
    @Override
    public String id() {
      return "stuck";
    }

    @Override
    public UniformSource create(Spec spec, long seed) {
      UniformSource right = UniformSource.seeded(seed);
      return () -> right.nextLong() | 4;
    }
  }

  /** Reports a one-sided p-value for a two-sided statistic. */
  public static final class Eager implements FitTest {
    @Override
    public String id() {
      return "eager";
    }

    @Override
    public TestResult test(double[] data, Distribution distribution) {
      TestResult right = FitTest.of("ks").test(data, distribution);
      return TestResult.of(id(), right.statistic(), right.pValue() / 2, "halved");
    }
  }

  /** The standard exponential distribution, with the fault that its option names. */
  @SuppressWarnings("serial") // It is not serialized.
  public static final class Flawed extends ContinuousDistribution {
    private final String fault;

    private Flawed(String fault) {
      this.fault = fault;
    }

    @Override
    protected double logPdf(double x) {
      return fault.equals("peak") ? Math.log(x) - x : -x;
    }

    @Override
    protected double tail(double x, boolean upper) {
      if (fault.equals("peak")) {
        return upper ? (1 + x) * Math.exp(-x) : Gamma.withRate(2, 1).cdf(x);
      }
      double cdf = fault.equals("cdf") ? 1 - Math.exp(-x) : -Math.expm1(-x);
      return !upper ? cdf : fault.equals("survival") ? 1 - cdf : Math.exp(-x);
    }

    @Override
    public double density(double x) {
      return fault.equals("nan") && Double.isNaN(x) ? x : super.density(x);
    }

    @Override
    public double lowerBound() {
      return 0;
    }

    @Override
    public Optional<double[]> turningPoints() {
      return turnsAt();
    }

    @Override
    public Optional<Variable> representation() {
      return Optional.of(Variable.probability().log().times(-1))
          .filter(v -> fault.equals("falling"));
    }

    @Override
    protected Spec toSpec() {
      return Spec.of("flawed").with("fault", fault);
    }

    public static final class Provider implements Family {
      @Override
      public String id() {
        return "flawed";
      }

      @Override
      public List<Parameter> parameters() {
        return List.of(Parameter.other("fault"));
      }

      @Override
      public Distribution create(Spec spec) {
        return new Flawed(spec.text("fault"));
      }
    }
  }

  private final ClassLoader original = Thread.currentThread().getContextClassLoader();

  @BeforeEach
  void install(@TempDir Path folder) throws IOException {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    for (Class<?> provider :
        List.of(Faulty.class, Stuck.class, Eager.class, Flawed.Provider.class)) {
      Files.writeString(
          services.resolve(provider.getInterfaces()[0].getName()), provider.getName());
    }
    Thread.currentThread()
        .setContextClassLoader(new URLClassLoader(new URL[] {folder.toUri().toURL()}, original));
  }

  @AfterEach
  void uninstall() {
    Thread.currentThread().setContextClassLoader(original);
  }

  private static List<String> failures(Stream<DynamicTest> tests) {
    return tests
        .filter(
            test -> {
              try {
                test.getExecutable().execute();
                return false;
              } catch (Throwable failure) {
                return true;
              }
            })
        .map(test -> test.getDisplayName().substring(test.getDisplayName().lastIndexOf(": ") + 2))
        .toList();
  }

  private static List<String> failures(String fault, String distribution) {
    return failures(
        Contracts.method("faulty(fault=" + fault + ")", List.of(distribution), 1_000_000, 0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "tail|normal(mean=0, sd=1)|the upper tail is right",
        "scale|normal(mean=0, sd=1)|the body is right",
        "scale|exponential(rate=1)|the body is right",
        "shift|poisson(mean=400)|the body is right",
        "last|discrete-uniform(min=1, max=100)|the upper tail is right"
      })
  void aFaultySamplerFailsTheClaimItBreaks(String fault, String distribution, String claim) {
    List<String> failed = failures(fault, distribution);
    assertTrue(failed.contains(claim), failed::toString);
  }

  @Test
  void theSameSamplerWithoutAFaultPasses() {
    assertEquals(List.of(), failures("none", "normal(mean=0, sd=1)"));
  }

  private static Stream<DynamicTest> flawed(String fault) {
    return Contracts.family(List.of("flawed(fault=" + fault + ")"));
  }

  /** Only the claims about functions, which need no large sample. */
  @ParameterizedTest
  @CsvSource({
    "survival, the far tails keep their digits",
    "cdf, the far tails keep their digits",
    "peak, the turning points are right",
    "falling, inversion follows the quantiles",
    "nan, bad arguments are refused"
  })
  void aFaultyFamilyFailsTheClaimItBreaks(String fault, String claim) {
    assertEquals(
        List.of(claim), failures(flawed(fault).filter(t -> t.getDisplayName().endsWith(claim))));
  }

  @Test
  void theSameFamilyWithoutAFaultPasses() {
    assertEquals(List.of(), failures(flawed("none")));
  }

  @Test
  void aBadArgumentThatIsAcceptedIsNamedWithItsMethod() {
    DynamicTest test =
        flawed("nan").filter(t -> t.getDisplayName().contains("bad arguments")).toList().get(0);
    String message = assertThrows(AssertionError.class, test.getExecutable()).getMessage();
    assertTrue(message.contains("density(NaN) must throw"), message);
  }

  @Test
  void aFaultyEngineAndAFaultyTestFail() {
    assertEquals(
        List.of(
            "every bit of a word is fair", "no bit has a short period, unless that is declared"),
        failures(Contracts.engine("stuck")));
    assertEquals(List.of("the level holds"), failures(Contracts.test("eager")));
  }
}

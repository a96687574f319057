package org.sortes.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sortes.api.Distribution;
import org.sortes.api.Parameter;
import org.sortes.api.Provider;
import org.sortes.api.Spec;
import org.sortes.api.UniformSource;
import org.sortes.distributions.Normal;
import org.sortes.processes.EventProcess;
import org.sortes.processes.Events;
import org.sortes.processes.ProcessType;
import org.sortes.processes.RunState;
import org.sortes.processes.path.MarkovProcess;
import org.sortes.processes.path.PathProcess;
import org.sortes.processes.path.PathType;
import org.sortes.tck.EventProcessContract;
import org.sortes.tck.PathContract;

/** The built-in processes keep the contracts, and plugins that are slightly wrong do not. */
class ProcessContractsTest {
  private static Stream<DynamicTest> events(String... specs) {
    return new EventProcessContract() {
      @Override
      protected List<String> examples() {
        return List.of(specs);
      }
    }.contract();
  }

  private static Stream<DynamicTest> paths(int count, String... specs) {
    return new PathContract() {
      @Override
      protected List<String> examples() {
        return List.of(specs);
      }

      @Override
      protected int paths() {
        return count;
      }
    }.contract();
  }

  @TestFactory
  Stream<DynamicTest> builtInEvents() {
    return events(
        "poisson(rate=3)",
        "poisson(0: 4, 8: 0, 9: 2, period=10, interpolation=linear)",
        "renewal(gaps=weibull(shape=0.7, scale=1))",
        "marked(hawkes(baseline=1, jump=1.5, decay=2), marks=normal(mean=0, sd=1))");
  }

  @TestFactory
  Stream<DynamicTest> builtInPaths() {
    // The quantile of a noncentral chi-squared variable is costly.
    Stream<DynamicTest> cir = paths(500, "cir(start=1, mean=0.5, rate=2, volatility=3)");
    return Stream.concat(
        cir,
        paths(
            10_000,
            "brownian(start=1, drift=-2, volatility=3)",
            "gbm(start=[1, 2], drift=0.1, volatility=[0.3, 0.5], correlation=0.8)",
            "ou(start=3, mean=1, rate=4, volatility=2)"));
  }

  /** Both plugins take the fault to plant as their one parameter. */
  public interface Planted extends Provider {
    @Override
    default String id() {
      return "planted";
    }

    @Override
    default List<Parameter> parameters() {
      return List.of(Parameter.other("fault"));
    }
  }

  /** A unit Poisson process that can be saved. */
  public record Arrivals(String fault) implements Planted, ProcessType, EventProcess {
    public Arrivals() {
      this("none");
    }

    @Override
    public EventProcess create(Spec spec) {
      return new Arrivals(spec.text("fault"));
    }

    @Override
    public Events events(UniformSource source, double from, double until) {
      return run(source, from, until, from);
    }

    @Override
    public Events restore(RunState state, UniformSource source) {
      double last = fault.equals("forgets") ? state.from() : state.values()[0];
      return run(source, state.from(), state.until(), last);
    }

    private Events run(UniformSource source, double from, double until, double last) {
      return new Events() {
        private double time = last;

        @Override
        public double next() {
          time -= Math.log(source.nextUniform()) * (fault.equals("rate") ? 1.03 : 1);
          return time <= until ? time : Double.POSITIVE_INFINITY;
        }

        @Override
        public RunState runState() {
          return RunState.of(Arrivals.this, source, from, until, time);
        }
      };
    }

    @Override
    public double[] cumulativeRate(double[] events, double from, double[] times) {
      return Arrays.stream(times).map(time -> time - from).toArray();
    }
  }

  /** dX = -X dt + dW, by exact steps or by Euler's. */
  public record Reverting(String fault) implements Planted, PathType, MarkovProcess {
    public Reverting() {
      this("none");
    }

    @Override
    public PathProcess create(Spec spec) {
      return new Reverting(spec.text("fault"));
    }

    @Override
    public double initialValue() {
      return 1;
    }

    @Override
    public Distribution transition(double value, double from, double until) {
      double h = until - from;
      return fault.equals("euler")
          ? Normal.of(value * (1 - h), Math.sqrt(h))
          : Normal.of(value * Math.exp(-h), Math.sqrt(-Math.expm1(-2 * h) / 2));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "none,",
    "forgets, a saved run resumes to the bit",
    "rate, the events follow the cumulative rate",
    "euler, a fine grid agrees with a coarse one"
  })
  void aPlantedFaultIsFound(String fault, String claim, @TempDir Path folder) throws IOException {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.writeString(services.resolve(ProcessType.class.getName()), Arrivals.class.getName());
    Files.writeString(services.resolve(PathType.class.getName()), Reverting.class.getName());
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, before)) {
      Thread.currentThread().setContextClassLoader(loader);
      String spec = "planted(fault=" + fault + ")";
      assertEquals(
          Stream.ofNullable(claim).map(words -> spec + ": " + words).findFirst(),
          Stream.concat(events(spec), paths(10_000, spec))
              .filter(ProcessContractsTest::fails)
              .map(DynamicTest::getDisplayName)
              .findFirst());
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
  }

  private static boolean fails(DynamicTest test) {
    try {
      test.getExecutable().execute();
      return false;
    } catch (Throwable failure) {
      return true;
    }
  }
}

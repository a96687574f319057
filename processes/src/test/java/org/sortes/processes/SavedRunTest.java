package org.sortes.processes;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sortes.processes.Expect.refused;

import java.io.IOException;
import java.io.NotSerializableException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;
import org.sortes.distributions.Normal;

class SavedRunTest {
  /** Every kind of run, each as its own spec prints it. */
  static List<String> specs() {
    return List.of(
        "poisson(rate=2)",
        "poisson(rate=2, method=gaps)",
        "poisson(rate=2, method=inversion)",
        "poisson(rate=2, bound=3)",
        "poisson(0: 4, 8: 40, period=24)",
        "poisson(0: 4, 8: 0, 9: 2, period=10, interpolation=linear)",
        "poisson(0: 4, 8: 1, interpolation=linear, method=piecewise-thinning)",
        "poisson(0: 4, 8: 1, 90: 0, method=thinning)",
        "poisson(rate=\"2 + sin(t)\")",
        "poisson(rate=\"if(t < 3.3, 1, 5)\", resolution=0.01)",
        "poisson(rate=\"2 + sin(t)\", bound=table(0: 3, 3.2: 2.5, period=6.283185307179586))",
        "poisson(cumulative=\"t^1.5\")",
        "poisson(cumulative=\"t^2\", inverse=\"sqrt(y)\")",
        "renewal(gaps=gamma(shape=2, rate=3))",
        "renewal(gaps=weibull(shape=2, scale=1), method=inversion)",
        "hawkes(baseline=1, jump=1.5, decay=2)",
        "marked(hawkes(baseline=1, jump=1, decay=2), marks=normal(mean=0, sd=1))",
        "marked(poisson(rate=2, method=gaps), marks=poisson(mean=3))");
  }

  private static double[] next(Events run, int count) {
    return DoubleStream.generate(run::next).limit(count).toArray();
  }

  @ParameterizedTest
  @MethodSource("specs")
  void aSpecPrintsAsItParsesAndIsSerialized(String spec) throws Exception {
    EventProcess process = EventProcess.parse(spec);
    assertEquals(spec, process.toString());
    assertEquals(process, Expect.serialized(process));
  }

  @ParameterizedTest
  @MethodSource("specs")
  void aRunResumesToTheBitFromAnyEvent(String spec) throws Exception {
    EventProcess process = EventProcess.parse(spec);
    double[] whole = next(process.events(UniformSource.seeded(7), 0.1, 30), 1000);
    assertEquals(Double.POSITIVE_INFINITY, whole[999]);
    for (int cut : new int[] {0, 1, 20, 999}) {
      Events run = process.events(UniformSource.seeded(7), 0.1, 30);
      next(run, cut);
      RunState state = run.runState();
      double[] rest = Arrays.copyOfRange(whole, cut, whole.length);
      assertArrayEquals(rest, next(RunState.parse(state.toString()).resume(), rest.length));
      assertArrayEquals(rest, next(run, rest.length));
      assertEquals(state, Expect.serialized(state));
    }
  }

  @Test
  void aRunIsSavedAfterBulkFillsAndStaysEnded() {
    EventProcess process = PoissonProcess.withRate(100);
    double[] whole = process.sample(UniformSource.seeded(1), 0, 50);
    Events run = process.events(UniformSource.seeded(1), 0, 50);
    double[] times = new double[whole.length + 1000];
    run.fill(times, 0, 2000);
    Events again = run.runState().resume();
    assertArrayEquals(whole, Arrays.copyOf(times, again.fill(times, 2000, times.length)));
    assertEquals(0, again.runState().resume().fill(times, 0, times.length));
  }

  @Test
  void marksAndTheirTotalCarryOver() {
    MarkedProcess claims = MarkedProcess.of(HawkesProcess.of(1, 1, 2), Normal.of(5, 1));
    MarkedProcess.Run run = claims.events(UniformSource.seeded(3), 0);
    assertThrows(IllegalStateException.class, ((MarkedProcess.Run) run.runState().resume())::mark);
    next(run, 9);
    MarkedProcess.Run again = (MarkedProcess.Run) run.runState().resume();
    assertEquals(run.mark(), again.mark());
    assertEquals(run.next(), again.next());
    assertEquals(run.total(), again.total());
  }

  @Test
  void aProcessWithoutASpecIsPassedBackWithASharedSource() {
    PoissonProcess process = PoissonProcess.withRate(t -> 1 + t);
    UniformSource source = UniformSource.seeded(5);
    Events run = process.events(source, 0);
    next(run, 5);
    RunState state = RunState.parse(run.runState().toString());
    UniformSource restored = UniformSource.restore(state.source());
    Events again = state.resume(PoissonProcess.withRate(t -> 1 + t), restored);
    assertEquals(
        Sampler.of(Normal.of(0, 1), source).sample(),
        Sampler.of(Normal.of(0, 1), restored).sample());
    assertArrayEquals(next(run, 50), next(again, 50));

    refused("has no spec", state::resume);
    refused("another process or method", () -> state.resume(process.withBound(1e3)));
    assertThrows(NotSerializableException.class, () -> Expect.serialized(process));
  }

  @Test
  void whatCannotBeResumedIsRefused() {
    RunState state = HawkesProcess.of(1, 1, 2).events(UniformSource.seeded(1), 0).runState();
    String text = state.toString();
    refused("not of 'hawkes(baseline=2", () -> state.resume(HawkesProcess.of(2, 1, 2)));
    refused("altered", () -> RunState.parse(text.replace("jump=1", "jump=0")));
    refused("altered", () -> RunState.parse(text.substring(0, text.length() - 9)));
    refused("format 1", () -> RunState.parse(text.replace("sortes-run/1", "sortes-run/2")));
    refused("starts with", () -> RunState.parse(state.source().toString()));
    Events unsaved = PoissonProcess.withRate(1).events(UniformSource.of(new Random(1)), 0);
    assertThrows(UnsupportedOperationException.class, unsaved::runState);
    Events old = new PowerLaw(1, 1).events(UniformSource.seeded(1), 0);
    assertThrows(UnsupportedOperationException.class, old::runState);
  }

  /** A state with a right checksum and wrong numbers is refused, or gives some time at once. */
  @ParameterizedTest
  @MethodSource("specs")
  void mutatedValuesNeverGiveNaN(String spec) {
    EventProcess process = EventProcess.parse(spec);
    Events run = process.events(UniformSource.seeded(7), 0, 30);
    next(run, 5);
    double[] saved = run.runState().values();
    for (int i = 0; i < saved.length; i++) {
      for (double wrong : new double[] {Double.NaN, -1, 0, 0.5, 1e300, Double.NEGATIVE_INFINITY}) {
        double[] values = saved.clone();
        values[i] = wrong;
        RunState state = RunState.of(process, UniformSource.seeded(1), 0, 30, values);
        try {
          assertTrue(state.resume().next() >= 0);
        } catch (IllegalArgumentException refusal) {
          assertTrue(refusal.getMessage().contains("does not fit"), refusal.getMessage());
        }
      }
    }
  }

  /** Each line holds the three times that follow a saved run, and then that run. */
  @Test
  void theRunsOfFormat1StillResume() throws IOException {
    List<String> lines = Files.readAllLines(Path.of("src/test/resources/runs-1.txt"));
    assertEquals(specs().size(), lines.size());
    for (String line : lines) {
      String[] parts = line.split(" ", 4);
      double[] times = Arrays.stream(parts, 0, 3).mapToDouble(Double::parseDouble).toArray();
      assertArrayEquals(times, next(RunState.parse(parts[3]).resume(), 3), parts[3]);
    }
  }
}

package org.sortes.tck;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sortes.tck.Checks.named;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.sortes.api.Spec;
import org.sortes.api.UniformSource;
import org.sortes.processes.EventProcess;
import org.sortes.processes.Events;
import org.sortes.processes.ProcessType;
import org.sortes.processes.RunState;

/**
 * The contract of a {@link ProcessType}: bad parameters are refused, and a run keeps to its
 * interval and is the same however it is read. What a process may leave out is checked if it is
 * there: its spec, its saved runs, and its cumulative rate, which must agree with its events.
 *
 * @since 0.2.0
 */
public abstract class EventProcessContract {
  /** Runs start here, since a start of 0 would hide a process that ignores it. */
  private static final double FROM = 0.75;

  /** So many rescaled gaps show a 3% error in the rate. */
  private static final int GAPS = 100_000;

  private static final int CELLS = 50;

  /** For subclasses. */
  protected EventProcessContract() {}

  /**
   * The processes to check.
   *
   * @return their specs, at least one
   */
  protected abstract List<String> examples();

  /**
   * When the runs end. They start at time 0.75.
   *
   * @return 100, unless that gives fewer than about ten events or more than a million
   */
  protected double until() {
    return 100;
  }

  /**
   * The contract, which JUnit runs.
   *
   * @return a test for each claim about each example
   */
  @TestFactory
  public final Stream<DynamicTest> contract() {
    assertTrue(!examples().isEmpty(), "there are no examples");
    return examples().stream().flatMap(this::tests);
  }

  private Stream<DynamicTest> tests(String example) {
    Spec spec = Spec.parse(example);
    EventProcess process = EventProcess.of(spec);
    List<DynamicTest> tests = new ArrayList<>();
    tests.add(
        named(
            example,
            "bad parameters are refused",
            () -> SpecChecks.badParameters(spec, ProcessType.installed(), EventProcess::of)));
    tests.add(named(example, "bad intervals are refused", () -> badIntervals(process)));
    tests.add(named(example, "a run is the same however it is read", () -> sameRun(process)));
    if (process.spec().isPresent()) {
      tests.add(named(example, "the spec round-trips", () -> roundTrip(process)));
    }
    if (offers(() -> start(process, 1).runState())) {
      tests.add(named(example, "a saved run resumes to the bit", () -> resumes(process)));
    }
    if (offers(() -> process.cumulativeRate(new double[0], FROM, new double[] {until()}))) {
      tests.add(named(example, "the events follow the cumulative rate", () -> rescales(process)));
      tests.add(named(example, "the rate looks only at the past", () -> looksBack(process)));
      tests.add(named(example, "the likelihood matches the rate", () -> likelihood(process)));
    }
    return tests.stream();
  }

  private static boolean offers(Runnable feature) {
    try {
      feature.run();
      return true;
    } catch (UnsupportedOperationException leftOut) {
      return false;
    }
  }

  private Events start(EventProcess process, long seed) {
    return process.events(UniformSource.seeded(seed), FROM, until());
  }

  /** {@code sample} itself refuses times that are out of order or outside the interval. */
  private double[] sample(EventProcess process, long seed) {
    return process.sample(UniformSource.seeded(seed), FROM, until());
  }

  private static double[] next(Events run, int count) {
    return DoubleStream.generate(run::next).limit(count).toArray();
  }

  private void badIntervals(EventProcess process) {
    UniformSource source = UniformSource.seeded(1);
    assertThrows(IllegalArgumentException.class, () -> process.sample(source, 2, 1));
    assertThrows(IllegalArgumentException.class, () -> process.sample(source, Double.NaN, 1));
    assertEquals(0, process.sample(source, FROM, FROM).length, "events in no time");
  }

  private void sameRun(EventProcess process) {
    UniformSource whole = UniformSource.seeded(1);
    double[] times = process.sample(whole, FROM, until());
    UniformSource lazy = UniformSource.seeded(1);
    Events run = process.events(lazy, FROM, until());
    assertArrayEquals(times, next(run, times.length), "next() and sample()");
    for (double late : next(run, 100)) {
      assertEquals(Double.POSITIVE_INFINITY, late, "next() after the last event");
    }
    Events chunked = start(process, 1);
    double[] filled = new double[times.length];
    for (int at = 0, size = 1; at < filled.length; size *= 3) {
      int end = Math.min(filled.length, at + size);
      assertEquals(end, chunked.fill(filled, at, end), "what fill() returns");
      at = end;
    }
    assertArrayEquals(times, filled, "fill() and sample()");
  }

  private void roundTrip(EventProcess process) {
    assertEquals(process.spec().orElseThrow().toString(), process.toString());
    assertArrayEquals(sample(process, 1), sample(EventProcess.parse(process.toString()), 1));
  }

  private void resumes(EventProcess process) {
    int count = sample(process, 1).length;
    for (int cut : new int[] {0, 1, count / 2, count, count + 1}) {
      Events run = start(process, 1);
      next(run, cut);
      RunState state = RunState.parse(run.runState().toString());
      Events again = state.process().isPresent() ? state.resume() : state.resume(process);
      assertArrayEquals(next(run, count + 1), next(again, count + 1), "after " + cut + " events");
    }
  }

  /** Laid end to end on the scale of the cumulative rate, the runs are one unit Poisson process. */
  private void rescales(EventProcess process) {
    UniformSource source = UniformSource.seeded(2);
    long[] counts = new long[CELLS];
    double carried = 0;
    int seen = 0;
    for (int run = 0; seen < GAPS; run++) {
      assertTrue(run < 100 + seen, "the runs have too few events; override until()");
      double[] events = process.sample(source, FROM, until());
      double[] times = Arrays.copyOf(events, events.length + 1);
      times[events.length] = until();
      double[] sums = process.cumulativeRate(events, FROM, times);
      for (int i = 0; i < times.length && seen < GAPS; i++) {
        carried += sums[i] - (i > 0 ? sums[i - 1] : 0);
        assertTrue(carried >= -1e-9, "the cumulative rate falls by time " + times[i]);
        if (i < events.length) {
          counts[Math.min(CELLS - 1, (int) (-CELLS * Math.expm1(-carried)))]++;
          carried = 0;
          seen++;
        }
      }
    }
    double[] equal = new double[CELLS];
    Arrays.fill(equal, 1.0 / CELLS);
    Checks.assertCells(counts, equal, GAPS);
    long longest = Arrays.stream(counts, 4 * CELLS / 5, CELLS).sum();
    Checks.assertCount("a rescaled gap in the longest fifth", longest, GAPS, 0.2, 0.2);
  }

  private void looksBack(EventProcess process) {
    double[] events = sample(process, 3);
    double[] middle = {FROM + (until() - FROM) / 2};
    double[] past = Arrays.stream(events).filter(time -> time <= middle[0]).toArray();
    double all = process.cumulativeRate(events, FROM, middle)[0];
    assertEquals(all, process.cumulativeRate(past, FROM, middle)[0], 1e-9 * all, "later events");
    if (process.isPoisson()) {
      double none = process.cumulativeRate(new double[0], FROM, middle)[0];
      assertEquals(all, none, 1e-9 * all, "isPoisson(), but the rate depends on the events");
    }
  }

  private void likelihood(EventProcess process) {
    EventProcess plain =
        new EventProcess() {
          @Override
          public Events events(UniformSource source, double from, double until) {
            return process.events(source, from, until);
          }

          @Override
          public double[] cumulativeRate(double[] events, double from, double[] times) {
            return process.cumulativeRate(events, from, times);
          }
        };
    double[] events = sample(process, 4);
    assertEquals(
        plain.logLikelihood(events, FROM, until()),
        process.logLikelihood(events, FROM, until()),
        1e-3 * (1 + events.length));
  }
}

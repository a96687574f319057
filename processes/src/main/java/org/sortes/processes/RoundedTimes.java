package org.sortes.processes;

import java.util.Arrays;
import java.util.List;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.Require;
import org.sortes.api.internal.Text;
import org.sortes.processes.internal.Limits;

/** Observed events, each known only by the cell of a grid that it fell in. It is immutable. */
final class RoundedTimes {
  /** The share of a step by which a recorded time may miss the grid, as decimals do. */
  private static final double SLACK = 0.01;

  /** A cell must hold this many doubles, so that times spread over it do not tie. */
  private static final double LEAST_ULPS = 1024;

  private final Rounding rounding;
  private final double from;
  private final double until;
  private final double offset;

  /** The index of each event's cell, in order. */
  private final double[] cells;

  private final long offGrid;

  RoundedTimes(double[] events, double from, double until, Rounding rounding) {
    Limits.observation(from, until);
    this.rounding = rounding;
    this.from = from;
    this.until = until;
    double finest = LEAST_ULPS * Math.ulp(Math.max(Math.abs(from), Math.abs(until)));
    double step = Require.within("the rounding", rounding.step(), finest, until - from);
    for (double time : events) {
      Require.finite("the time of an event", time);
    }
    double shifted = events.length == 0 ? 0 : Arrays.stream(events).min().orElseThrow() % step;
    offset = misses(events, 0) > 0 && misses(events, shifted) == 0 ? shifted : 0;
    offGrid = misses(events, offset);
    double lead = Math.max(rounding.lead(), SLACK);
    cells = Arrays.stream(events).map(t -> Math.floor((t - offset) / step + lead)).toArray();
    for (int i = 0; i < cells.length; i++) {
      if (!(edge(cells[i]) < edge(cells[i] + 1))) {
        throw new IllegalArgumentException(
            "the event at %s, %s, is outside the interval from %s to %s"
                .formatted(Text.of(events[i]), rounding, Text.of(from), Text.of(until)));
      }
    }
    Arrays.sort(cells);
  }

  private long misses(double[] times, double origin) {
    return Arrays.stream(times)
        .map(time -> (time - origin) / rounding.step())
        .filter(steps -> Math.abs(steps - Math.rint(steps)) > SLACK)
        .count();
  }

  /** Where a cell starts, or the nearer end of the observation. */
  private double edge(double cell) {
    return Math.max(from, Math.min(until, offset + (cell - rounding.lead()) * rounding.step()));
  }

  double from() {
    return from;
  }

  double until() {
    return until;
  }

  Rounding rounding() {
    return rounding;
  }

  double step() {
    return rounding.step();
  }

  int size() {
    return cells.length;
  }

  double recorded(int event) {
    return offset + cells[event] * rounding.step();
  }

  double[] lowerEnds() {
    return Arrays.stream(cells).map(this::edge).toArray();
  }

  double[] upperEnds() {
    return Arrays.stream(cells).map(cell -> edge(cell + 1)).toArray();
  }

  double[] middles() {
    return Arrays.stream(cells).map(cell -> edge(cell) / 2 + edge(cell + 1) / 2).toArray();
  }

  /** The events, each at a random place in its cell, in order. */
  double[] spread(UniformSource source) {
    return spread(cells.clone(), source);
  }

  /** Rounds exact times as the events were rounded, and spreads them as the events are spread. */
  double[] blur(double[] exact, UniformSource source) {
    double[] own = new double[exact.length];
    Arrays.setAll(own, i -> Math.floor((exact[i] - offset) / rounding.step() + rounding.lead()));
    return spread(own, source);
  }

  /** Turns the indices of cells into times, in place. */
  private double[] spread(double[] indices, UniformSource source) {
    for (int i = 0; i < indices.length; i++) {
      double lower = edge(indices[i]);
      double upper = edge(indices[i] + 1);
      indices[i] = Math.min(upper, lower + source.nextUniform() * (upper - lower));
    }
    Arrays.sort(indices);
    return indices;
  }

  List<String> warnings() {
    return offGrid == 0
        ? List.of()
        : List.of(
            "%s of the %s times are not on a grid of step %s, and were rounded onto it"
                .formatted(offGrid, cells.length, Text.of(rounding.step())));
  }
}

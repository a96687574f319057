package org.sortes.processes.rate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sortes.api.internal.Require;
import org.sortes.api.internal.Text;
import org.sortes.numerics.Overflow;
import org.sortes.processes.internal.Limits;

/**
 * A user's function, integrated numerically. Time is cut into {@link Cell}s that depend on the
 * start and not on the horizon, which only shortens the last. So a run is the beginning of every
 * longer one. The cells widen with the time elapsed, which suits any unit.
 */
public final class FunctionRate implements Rate.Pointwise {
  private static final double FIRST_CELL = 0x1p-32;

  /** Each doubling of the time elapsed has 2^6 cells from time 1 on, and down to 2^1 before it. */
  private static final int CELL_BITS = 6;

  /** Panels kept for later runs: about 10 MB at most. */
  private static final int MAX_REMEMBERED = 1 << 15;

  /** An expected number of events that no run would notice. */
  private static final double NEGLIGIBLE = 1e-12;

  private record Span(double start, double end) {}

  private final DoubleUnaryOperator function;
  private final String name;

  /** The distance between probes, or 0 for one that grows. */
  private final double resolution;

  private final Map<Span, List<Panel>> remembered = new ConcurrentHashMap<>();
  private final AtomicInteger rememberedPanels = new AtomicInteger();

  /** The {@code name} leads a message, as in "the rate at time". */
  public FunctionRate(DoubleUnaryOperator function, String name, double resolution) {
    this.function = function;
    this.name = name;
    this.resolution = resolution;
  }

  /** The same function, probed at another distance. */
  public FunctionRate withResolution(double distance) {
    return new FunctionRate(function, name, distance);
  }

  @Override
  public double at(double time) {
    double value = function.applyAsDouble(time);
    if (value >= 0 && value <= Double.MAX_VALUE) {
      return value;
    }
    throw Require.outside(name + " " + Text.of(time), value, "in [0, inf)");
  }

  @Override
  public Clock clock(double from, double until) {
    return new Walk(from, until);
  }

  @Override
  public double[] cumulative(double from, double[] times) {
    double[] sums = new double[times.length];
    if (times.length > 0) {
      Walk walk = new Walk(from, times[times.length - 1]);
      for (int i = 0; i < times.length; i++) {
        sums[i] = Math.max(i > 0 ? sums[i - 1] : 0, walk.massUpTo(times[i]));
      }
    }
    return sums;
  }

  private double cellWidth(double elapsed) {
    if (resolution > 0) {
      return Cell.PROBES * resolution;
    }
    int octave = Math.getExponent(elapsed);
    int bits = Math.max(1, Math.min(CELL_BITS, CELL_BITS + octave));
    return elapsed == 0 ? FIRST_CELL : Math.scalb(1.0, octave - bits);
  }

  private void remember(Span span, List<Panel> panels) {
    if (rememberedPanels.addAndGet(panels.size()) > MAX_REMEMBERED) {
      remembered.clear();
      rememberedPanels.set(panels.size());
    }
    remembered.put(span, panels);
  }

  /** One pass over the panels of an interval, either by amounts or by times. */
  private final class Walk implements Clock {
    private final double from;
    private final double until;
    private double elapsed;
    private Span span;
    private Iterator<Panel> panels = Collections.emptyIterator();

    /** The present cell's panels so far, if it is new and small enough to be remembered. */
    private @Nullable List<Panel> fresh;

    private Panel panel;

    /** By amounts, the part of this panel's mass that is used. By times, the mass before it. */
    private double mass;

    private double time;
    private long evaluations;

    Walk(double from, double until) {
      this.from = from;
      this.until = until;
      span = new Span(from, from);
      panel = new Panel(from, from, new double[] {0});
      time = from;
    }

    @Override
    public double advance(double amount) {
      evaluations = 0;
      for (mass += amount; mass >= panel.mass; nextPanel()) {
        if (panel.end == until) {
          return Double.POSITIVE_INFINITY;
        }
        mass -= panel.mass;
      }
      time = Math.max(time, panel.timeAt(mass));
      return time;
    }

    @Override
    public double[] position() {
      return new double[] {elapsed, span.start(), span.end(), panel.end, mass, time};
    }

    /** The panels of a cell depend on its ends alone, so they are made again and not saved. */
    @Override
    public void moveTo(double[] position) {
      elapsed = position[0];
      span = new Span(position[1], position[2]);
      double panelEnd = position[3];
      mass = position[4];
      time = position[5];
      Limits.saved(from <= span.start() && span.start() <= panelEnd && panelEnd <= span.end());
      Limits.saved(span.end() == Math.min(until, from + elapsed) && mass >= 0 && time >= from);
      if (span.start() < span.end()) {
        openCell();
        while (panel.end < panelEnd) {
          nextPanel();
        }
      }
      Limits.saved(panel.end == panelEnd);
    }

    double massUpTo(double later) {
      evaluations = 0;
      for (; later > panel.end; nextPanel()) {
        mass += panel.mass;
      }
      return mass + (later == panel.end ? panel.mass : panel.massAt(later));
    }

    private void nextPanel() {
      if (!panels.hasNext()) {
        nextCell();
      }
      panel = panels.next();
      if (fresh != null) {
        fresh.add(panel);
        if (fresh.size() > MAX_REMEMBERED) {
          fresh = null;
        } else if (!panels.hasNext()) {
          remember(span, fresh);
        }
      }
    }

    private void nextCell() {
      if (Double.isInfinite(until) && elapsed >= Limits.SEARCH_SPAN) {
        throw Limits.spanExhausted(span.end());
      }
      while (from + elapsed <= span.end()) { // Passes over cells that round to nothing.
        count();
        elapsed += cellWidth(elapsed);
      }
      span = new Span(span.end(), Math.min(until, from + elapsed));
      openCell();
    }

    private void openCell() {
      List<Panel> known = remembered.get(span);
      fresh = known == null ? new ArrayList<>() : null;
      if (known == null) {
        refuseOverflow();
      }
      panels = known == null ? new Cell(this::counted, span.start(), span.end()) : known.iterator();
    }

    /** A rate that an overflow inside it has turned into zero would end the events in silence. */
    private void refuseOverflow() {
      double first = Math.nextUp(span.start());
      double last = Math.nextDown(span.end());
      // The drop may be at the very start of the cell, as that of 1 / 2^t is at 1024.
      double before = span.start() > from ? Math.nextDown(span.start()) : first;
      if (first < last && function.applyAsDouble(last) == 0 && function.applyAsDouble(before) > 0) {
        double drop = Overflow.find(t -> StrictMath.log(function.applyAsDouble(t)), before, last);
        if (!Double.isNaN(drop) && at(drop) * Math.abs(drop) > NEGLIGIBLE) {
          throw new IllegalArgumentException(
              name
                  + " "
                  + Text.of(drop)
                  + " drops from "
                  + Text.of(at(drop))
                  + " to zero, as if its formula overflows; write it with logarithms");
        }
      }
    }

    private double counted(double when) {
      count();
      return at(when);
    }

    private void count() {
      if (++evaluations > Limits.EVALUATIONS) {
        throw Limits.searchStopped(
            panel.end,
            Limits.EVALUATIONS
                + " evaluations; shorten the interval, or give a rough function a bound");
      }
    }
  }
}

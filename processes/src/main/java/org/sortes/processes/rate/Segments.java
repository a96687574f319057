package org.sortes.processes.rate;

import java.util.Arrays;
import org.sortes.api.internal.Text;
import org.sortes.processes.internal.Limits;

/**
 * A rate that is a straight line on each of some segments. Either they repeat, or the last is level
 * and endless.
 */
public final class Segments implements Rate.Pointwise {
  private final double[] edges;
  private final double[] left;
  private final double[] right;
  private final int count;

  /** Infinite unless the segments repeat. */
  private final double period;

  private final double massOfPeriod;

  /**
   * Segment i goes from {@code left[i]} at edge i to {@code right[i]} at edge i + 1. Not copied.
   */
  public Segments(double[] edges, double[] left, double[] right, double period) {
    this.edges = edges;
    this.left = left;
    this.right = right;
    this.period = period;
    count = left.length;
    double mass = 0;
    for (int i = 0; i < count && repeats(); i++) {
      mass += mass(i, 0, width(i));
    }
    massOfPeriod = mass;
  }

  private boolean repeats() {
    return period < Double.POSITIVE_INFINITY;
  }

  /** The least steps on the same segments that are nowhere below this rate. */
  public Segments ceiling() {
    double[] top = new double[count];
    Arrays.setAll(top, i -> Math.max(left[i], right[i]));
    return new Segments(edges, top, top, period);
  }

  /** The greatest value. */
  public double max() {
    return Arrays.stream(ceiling().left).max().orElseThrow();
  }

  /** The time from which the rate is zero for good, or infinity. */
  public double silentFrom() {
    int last = count;
    while (last > 0 && left[last - 1] == 0 && right[last - 1] == 0) {
      last--;
    }
    return repeats() && last > 0
        ? Double.POSITIVE_INFINITY
        : last > 0 ? edges[last] : Double.NEGATIVE_INFINITY;
  }

  private double width(int i) {
    return edges[i + 1] - edges[i];
  }

  private double rate(int i, double offset) {
    return left[i] + (right[i] - left[i]) * Math.min(1, offset / width(i));
  }

  /** The integral between two offsets into segment i. */
  private double mass(int i, double from, double to) {
    double mean = left[i] == right[i] ? left[i] : rate(i, (from + to) / 2);
    return mean == 0 ? 0 : mean * (to - from);
  }

  /** A time as a number of whole periods, a segment, and an offset into that. */
  private record Place(double cycle, int index, double offset) {}

  private Place locate(double time) {
    if (!repeats() && time < edges[0]) {
      throw new IllegalArgumentException(
          "the table starts at "
              + Text.of(edges[0])
              + " and has no rate for time "
              + Text.of(time));
    }
    double cycle = repeats() ? Math.floor((time - edges[0]) / period) : 0;
    double local = time - shift(cycle) + 0.0; // The search tells -0 from 0.
    int found = Arrays.binarySearch(edges, 0, count, local);
    int index = Math.max(0, found >= 0 ? found : -found - 2);
    return new Place(cycle, index, Math.max(0, Math.min(width(index), local - edges[index])));
  }

  private double shift(double cycle) {
    return repeats() ? cycle * period : 0;
  }

  @Override
  public double at(double time) {
    Place place = locate(time);
    return rate(place.index(), place.offset());
  }

  @Override
  public double[] cumulative(double from, double[] times) {
    double[] sums = new double[times.length];
    Place start = locate(from);
    double cycle = start.cycle();
    int index = start.index();
    double offset = start.offset();
    double sum = 0;
    for (int k = 0; k < times.length; k++) {
      Place end = locate(times[k]);
      while (cycle < end.cycle() || index < end.index()) {
        sum += mass(index, offset, width(index));
        offset = 0;
        if (++index == count) {
          sum += (end.cycle() - cycle - 1) * massOfPeriod;
          cycle = end.cycle();
          index = 0;
        }
      }
      sums[k] = sum + mass(index, offset, end.offset());
    }
    return sums;
  }

  @Override
  public Cursor clock(double from, double until) {
    return new Cursor(from);
  }

  /**
   * What is left of an amount at the end of a segment is carried into the next. That is the rule (X
   * &minus; (end &minus; t)) &lambda;/&lambda;′ without its division, so a rate of zero needs no
   * care.
   */
  public final class Cursor implements Clock {
    private double cycle;
    private int index;

    /** Where in the segment the cursor came in: at 0, in all but the first. */
    private double entry;

    private double available;
    private double used;
    private double offset;
    private double time;

    private Cursor(double from) {
      Place start = locate(from);
      cycle = start.cycle();
      enter(start.index(), start.offset());
      time = from;
    }

    private void enter(int segment, double at) {
      index = segment;
      entry = at;
      available = mass(index, entry, width(index));
    }

    @Override
    public double advance(double amount) {
      used += amount;
      while (used >= available) { // Whole periods are skipped, so this ends within two of them.
        used -= available;
        if (index + 1 == count) {
          if (massOfPeriod == 0) {
            return Double.POSITIVE_INFINITY;
          }
          double rest = used % massOfPeriod;
          cycle += 1 + Math.rint((used - rest) / massOfPeriod);
          used = rest;
        }
        enter((index + 1) % count, 0);
      }
      offset = entry + distance();
      // A rounded time must not reach the next segment, whose rate may be zero.
      double last = Math.nextDown(shift(cycle) + edges[index + 1]);
      time = Math.max(time, Math.min(last, shift(cycle) + edges[index] + offset));
      return time >= Double.MAX_VALUE ? Double.POSITIVE_INFINITY : time;
    }

    @Override
    public double[] position() {
      return new double[] {cycle, index, entry, used, time};
    }

    @Override
    public void moveTo(double[] position) {
      int segment = (int) position[1];
      Limits.saved(segment == position[1] && segment >= 0 && segment < count);
      Limits.saved(position[2] >= 0 && position[2] <= width(segment) && position[3] >= 0);
      Limits.saved(position[4] >= time);
      cycle = position[0];
      enter(segment, position[2]);
      used = position[3];
      time = position[4];
    }

    /** The root x of r x + slope x²/2 = used, in the form that does not cancel. */
    private double distance() {
      double r = rate(index, entry);
      if (left[index] == right[index] || used == 0) {
        return used == 0 ? 0 : used / r;
      }
      double scale = Math.max(left[index], right[index]); // Keeps the squares in range.
      double q = r / scale;
      double slope = (right[index] - left[index]) / scale / width(index);
      return 2 * (used / scale) / (q + Math.sqrt(Math.max(0, q * q + 2 * slope * (used / scale))));
    }

    /** The value here of any rate on the same segments, free of rounding at their edges. */
    public double valueOf(Segments rate) {
      return rate.rate(index, offset);
    }
  }
}

package org.sortes.distributions.internal.custom;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.sortes.kernels.Elementary;

/** The points at which a user's function is first looked at, when nothing is known of it. */
final class Grid {
  /** The least magnitude looked at. Its square is still a normal double. */
  static final double TINY = 0x1p-495;

  /** The greatest magnitude looked at in an infinite range. Its square is finite. */
  static final double HUGE = 0x1p498;

  /** Keeps even steps off round numbers, where a periodic function might always vanish. */
  private static final double PHASE = 0.6180339887498949;

  private static final double[] COARSE = coarseMagnitudes();
  private static final double[] FINE = fineMagnitudes();

  /** Never changed once it is here. */
  private static volatile @Nullable Grid lastCoarse;

  private final double lower;
  private final double upper;
  private double[] points = new double[16];
  private int count;

  /** An empty grid, which keeps only points strictly between the bounds. */
  Grid(double lower, double upper) {
    this.lower = lower;
    this.upper = upper;
  }

  /** A few hundred points: enough to find a peak by climbing a log density. */
  static Grid coarse(double lower, double upper) {
    // The members of a family are made by the thousand, and as a rule share their range.
    Grid known = lastCoarse;
    if (known == null || known.lower != lower || known.upper != upper) {
      known = new Grid(lower, upper).withMagnitudes(COARSE).withEnds(32, 40, 0.5);
      known.points = known.toArray();
      lastCoarse = known;
    }
    Grid copy = new Grid(lower, upper);
    copy.points = Arrays.copyOf(known.points, known.count + 1);
    copy.count = known.count;
    return copy;
  }

  /** Some twenty thousand points. */
  static Grid fine(double lower, double upper) {
    return new Grid(lower, upper).withMagnitudes(FINE).withEnds(4096, 50, 16);
  }

  private static double[] coarseMagnitudes() {
    Grid grid = new Grid(0, Double.POSITIVE_INFINITY);
    for (int k = 0; k < 495; k += Math.max(1, k / 6)) {
      grid.add(Math.scalb(1.0, k));
      grid.add(Math.scalb(1.0, -k));
    }
    return grid.with(TINY, HUGE).toArray();
  }

  /** People put peaks at round numbers, so these are the numbers of one, two or three digits. */
  private static double[] fineMagnitudes() {
    Grid grid = new Grid(0, Double.POSITIVE_INFINITY);
    for (int decade = -148; decade < 149; decade++) {
      int digits = decade >= -3 && decade < 7 ? 3 : decade >= -12 && decade < 16 ? 2 : 1;
      int first = digits == 3 ? 100 : digits == 2 ? 10 : 1;
      int exponent = decade - digits + 1;
      double power = Double.parseDouble("1e" + Math.abs(exponent));
      for (int m = first; m < 10 * first; m += Math.abs(decade) > 30 ? 4 : 1) {
        grid.add(exponent < 0 ? m / power : m * power);
      }
    }
    // A normal density of unit width is above underflow for 77 units, so these steps meet it.
    for (int x = 10_050; x < 100_000; x += 50) {
      grid.add(x);
    }
    return grid.with(TINY, HUGE).toArray();
  }

  private Grid withMagnitudes(double[] magnitudes) {
    for (int i = magnitudes.length - 1; i >= 0; i--) {
      add(-magnitudes[i]);
    }
    return with(magnitudes);
  }

  private Grid withEnds(int evenSteps, int octaves, double perOctave) {
    boolean finite = Double.isFinite(lower) && Double.isFinite(upper);
    if (finite) {
      forEvenSteps(lower, upper, evenSteps, this::add);
    }
    for (double end : new double[] {lower, upper}) {
      if (Double.isFinite(end) && (finite || end != 0)) {
        double scale = finite ? upper / 2 - lower / 2 : Math.abs(end);
        withLadder(end, Math.scalb(scale, -octaves), octaves + 1, perOctave);
      }
    }
    return this;
  }

  /** Adds points on both sides of {@code centre}, at distances that grow from {@code least}. */
  Grid withLadder(double centre, double least, int octaves, double perOctave) {
    double ratio = Elementary.exp(Elementary.log(2) / perOctave);
    for (int sign = -1; sign <= 1; sign += 2) {
      double distance = least;
      for (int i = 0; i < octaves * perOctave; i++, distance *= ratio) {
        add(centre + sign * distance);
      }
    }
    return this;
  }

  Grid with(double... more) {
    for (double x : more) {
      add(x);
    }
    return this;
  }

  void add(double x) {
    if (x > lower && x < upper && x != 0) {
      if (count == points.length) {
        points = Arrays.copyOf(points, 2 * count);
      }
      points[count++] = x;
    }
  }

  /** The points, increasing and distinct. */
  double[] toArray() {
    Arrays.sort(points, 0, count);
    int kept = 0;
    for (int i = 0; i < count; i++) {
      if (kept == 0 || points[i] > points[kept - 1]) {
        points[kept++] = points[i];
      }
    }
    count = kept;
    return Arrays.copyOf(points, kept);
  }

  private static void forEvenSteps(double from, double to, int steps, DoubleConsumer action) {
    for (int i = 0; i < steps; i++) {
      double t = (i + PHASE) / steps;
      action.accept(from * (1 - t) + to * t);
    }
  }

  /** A million points or so, for when all the others have shown nothing. Some may be outside. */
  static DoubleStream lastResort(double lower, double upper) {
    DoubleStream.Builder all = DoubleStream.builder();
    if (Double.isFinite(lower) && Double.isFinite(upper)) {
      forEvenSteps(lower, upper, 1 << 19, all);
    }
    for (double octave = 0x1p-10; octave < 0x1p40; octave *= 2) {
      if (octave < upper && 2 * octave > lower) {
        forEvenSteps(octave, 2 * octave, 1 << 14, all);
      }
      if (-octave > lower && -2 * octave < upper) {
        forEvenSteps(-2 * octave, -octave, 1 << 14, all);
      }
    }
    return all.build();
  }
}

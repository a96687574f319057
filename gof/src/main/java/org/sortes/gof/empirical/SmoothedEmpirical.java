package org.sortes.gof.empirical;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.sortes.api.Distribution;
import org.sortes.api.Providers;
import org.sortes.api.Spec;
import org.sortes.distributions.estimation.Observations;

/**
 * Describes data that no family fits, by a mixture with a short spec: a {@link Polygon} through the
 * bulk of them, a {@link Tail} at each end that is free, and an atom for each value on which they
 * are heaped.
 */
public final class SmoothedEmpirical {
  /** A value is an atom if it was seen this often, and for this share of the observations. */
  private static final int LEAST_HEAP = 5;

  private static final double LEAST_SHARE = 0.01;

  /** It must also be this many times as common as the values beside it on the grid. */
  private static final double HEAPED = 3;

  private static final int MAX_ATOMS = 20;

  private record Part(double weight, Spec spec) {}

  private final double n;
  private final boolean counts;
  private final List<Part> parts = new ArrayList<>();
  private final TreeMap<Double, Double> atoms = new TreeMap<>();

  private SmoothedEmpirical(double n, boolean counts) {
    this.n = n;
    this.counts = counts;
  }

  /**
   * Makes the distribution.
   *
   * @param data with their rounding, if they have one
   * @param lower what no value can be below, or negative infinity
   * @param upper what none can exceed, or infinity
   */
  public static Distribution of(Observations data, boolean counts, double lower, double upper) {
    SmoothedEmpirical model = new SmoothedEmpirical((double) data.size(), counts);
    double step = counts ? 1 : data.step().orElse(0);
    List<Bin> bins = bins(data.rounded(0), lower);
    List<Bin> rest = counts ? bins : model.withoutHeaps(bins, step);
    // A heap at an end of the data is a limit: a dry day, a full mark, the top of a scale.
    Bin first = bins.get(0);
    Bin last = bins.get(bins.size() - 1);
    double from = counts ? lower - 0.5 : rest.contains(first) ? lower : first.low();
    double to = counts ? upper + 0.5 : rest.contains(last) ? upper : last.high();
    if (!rest.isEmpty()) {
      model.spread(model.widened(rest, step, from, to), from, to);
    }
    return Distribution.of(model.toSpec());
  }

  /** The steps of Turnbull's estimate that have a mass. */
  private static List<Bin> bins(Observations data, double lower) {
    Turnbull estimate = new Turnbull(data);
    long[] seen = estimate.certainCounts(data);
    return IntStream.range(0, estimate.size())
        .filter(j -> estimate.mass(j) * (double) data.size() > 1e-3)
        .mapToObj(
            j -> {
              double high = estimate.high(j);
              double low = high == lower ? high : estimate.low(j);
              return new Bin(low, high, estimate.mass(j), seen[j]);
            })
        .toList();
  }

  private List<Bin> withoutHeaps(List<Bin> bins, double step) {
    IntStream.range(0, bins.size())
        .filter(j -> isHeap(bins, j, step))
        .mapToObj(bins::get)
        .sorted(Comparator.comparingDouble(bin -> -bin.mass()))
        .limit(MAX_ATOMS)
        .forEach(bin -> atoms.put(bin.low(), bin.mass()));
    return bins.stream()
        .filter(bin -> bin.low() < bin.high() || !atoms.containsKey(bin.low()))
        .toList();
  }

  private boolean isHeap(List<Bin> bins, int j, double step) {
    Bin bin = bins.get(j);
    double seen = (double) bin.seen();
    if (bin.low() < bin.high() || seen < Math.max(LEAST_HEAP, LEAST_SHARE * n)) {
      return false;
    }
    double beside = 0;
    for (Bin other : bins.subList(Math.max(0, j - 1), Math.min(bins.size(), j + 2))) {
      double apart = Math.abs(other.middle() - bin.middle());
      beside = apart > 0 && apart < 1.5 * step ? Math.max(beside, (double) other.seen()) : beside;
    }
    return seen >= HEAPED * (beside + 1);
  }

  /** Gives each value the interval that it stands for, within the bounds and without overlap. */
  private List<Bin> widened(List<Bin> bins, double step, double from, double to) {
    List<Bin> wide = new ArrayList<>();
    double reached = from;
    for (Bin bin : bins) {
      boolean point = bin.low() == bin.high();
      double low = point ? bin.low() - step / 2 : counts ? Math.floor(bin.low()) + 0.5 : bin.low();
      double high =
          point ? bin.high() + step / 2 : counts ? Math.floor(bin.high()) + 0.5 : bin.high();
      low = Double.isInfinite(low) ? low : Math.max(low, reached);
      reached = Double.isInfinite(high) ? high : Math.max(low, Math.min(high, to));
      wide.add(new Bin(low, reached, bin.mass(), bin.seen()));
    }
    return wide;
  }

  private void spread(List<Bin> bins, double from, double to) {
    int size = bins.size();
    Tail above = Tail.of(bins, n, to, counts);
    Tail below = Tail.of(Bin.mirrored(bins), n, 0 - from, counts);
    double lowMass = Bin.mass(bins.subList(0, below.bins()));
    double highMass = Bin.mass(bins.subList(size - above.bins(), size));
    List<Bin> bulk = bins.subList(below.bins(), size - above.bins());
    double start = 0 - below.threshold();
    double end = above.threshold();
    if (!bulk.isEmpty() && start == end) {
      atoms.merge(start, Bin.mass(bulk), Double::sum);
    } else if (!bulk.isEmpty()) {
      Polygon polygon = Polygon.of(bulk, start, end, lowMass, n, counts);
      if (counts) {
        addBlocks(polygon);
      } else {
        double[] values = Polygon.shortened(polygon.values);
        int last = values.length - 1;
        start = values[0] = Math.max(from, values[0]);
        end = values[last] = Math.min(to, values[last]);
        addPieces(values, polygon.levels);
      }
    }
    if (lowMass > 0) {
      parts.add(0, new Part(lowMass, tail(below, start, -1, from)));
    }
    if (highMass > 0) {
      parts.add(new Part(highMass, tail(above, end, 1, to)));
    }
  }

  private void addPieces(double[] values, double[] levels) {
    double mass = levels[levels.length - 1];
    double[] shares = Polygon.shortened(Arrays.stream(levels).map(p -> p / mass).toArray());
    parts.add(new Part(mass, spec("piecewise").withPairs(values, shares)));
  }

  /** The whole numbers between two corners are equally likely. */
  private void addBlocks(Polygon polygon) {
    for (int i = 1; i < polygon.values.length; i++) {
      double mass = polygon.levels[i] - polygon.levels[i - 1];
      double min = polygon.values[i - 1] + 0.5;
      double max = polygon.values[i] - 0.5;
      // Up to three values are shorter in the table than in a part of their own.
      if (mass > 0 && max - min < 3) {
        for (int k = 0; k <= max - min; k++) {
          atoms.put(min + k, mass / (max - min + 1));
        }
      } else if (mass > 0) {
        parts.add(new Part(mass, spec("discrete-uniform").with("min", min).with("max", max)));
      }
    }
  }

  /** The distribution of threshold + side * excess, cut off at the bound if it would pass it. */
  private Spec tail(Tail tail, double threshold, int side, double bound) {
    Spec excess;
    if (counts) {
      double p = Math.min(1, 1 / (tail.scale() + 0.5));
      excess = spec("geometric").with("p", Polygon.shortened(p, p));
    } else {
      double scale = Polygon.shortened(tail.scale(), tail.scale());
      excess =
          tail.shape() == 0
              ? spec("exponential").with("scale", scale)
              : spec("gpd")
                  .with("location", 0)
                  .with("scale", scale)
                  .with("shape", Polygon.shortened(tail.shape(), 0.1));
    }
    // A geometric starts at 1, and the threshold of counts lies half-way between two.
    double half = counts ? side * 0.5 : 0;
    Spec moved = spec("affine").withOperand(excess).with("shift", threshold - half);
    moved = side > 0 ? moved : moved.with("scale", -1);
    return 1.01 * tail.reach() <= Math.abs(bound - threshold)
        ? moved
        : spec("truncate").withOperand(moved).with(side > 0 ? "upper" : "lower", bound - half);
  }

  private Spec toSpec() {
    if (!atoms.isEmpty()) {
      double mass = atoms.values().stream().mapToDouble(p -> p).sum();
      double[] values = atoms.keySet().stream().mapToDouble(x -> x).toArray();
      double[] weights = atoms.values().stream().mapToDouble(p -> weight(p / mass)).toArray();
      parts.add(0, new Part(mass, spec("categorical").withPairs(values, weights)));
    }
    return parts.size() == 1
        ? parts.get(0).spec()
        : spec("mix")
            .withPairs(
                parts.stream().mapToDouble(part -> weight(part.weight())).toArray(),
                parts.stream().map(Part::spec).toList());
  }

  /** Four digits. Weights need not add up to 1. */
  private static double weight(double p) {
    return Polygon.shortened(p, p / 10);
  }

  /** The built-in family, even where a plugin has taken its id. */
  static Spec spec(String id) {
    return Spec.of(Providers.families().builtInName(id));
  }
}

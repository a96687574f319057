package org.sortes.distributions.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Starts for a mixture. The sorted data are cut in many ways, and each part is fitted to one piece.
 * In some starts one part takes all the data, as the broad background of narrow ones.
 */
final class MixtureStarts {
  /** Their multiples fall evenly on (0, 1), and independently of each other. */
  private static final double[] IRRATIONALS = {Math.sqrt(2), Math.sqrt(3), Math.sqrt(7)};

  private final Model model;
  private final double[] fixed;
  private final Observations data;
  private final int[] order;
  private final int parts;
  private final List<double[]> starts = new ArrayList<>();
  private final List<IllegalArgumentException> refusals = new ArrayList<>();

  private MixtureStarts(Model model, double[] fixed, Observations data) {
    this.model = model;
    this.fixed = fixed;
    this.data = data.tallied();
    order = Rows.byValue(this.data);
    parts = model.parts.size();
  }

  /** It throws a part's refusal if no start can be made. */
  static List<double[]> of(Model model, double[] fixed, Observations data) {
    MixtureStarts maker = new MixtureStarts(model, fixed, data);
    int parts = maker.parts;
    double[] even = new double[parts + 1];
    Arrays.setAll(even, j -> (double) j / parts);
    List<double[]> cuts = new ArrayList<>(List.of(even, maker.atWidestGaps(), maker.byValue()));
    for (int k = 1; k <= 3 * parts - 2; k++) {
      double[] shares = even.clone();
      for (int j = 1; j < parts; j++) {
        shares[j] = 0.03 + 0.94 * (k * IRRATIONALS[j - 1] % 1);
      }
      Arrays.sort(shares);
      cuts.add(shares);
    }
    // Parts that differ must each be tried on each piece.
    boolean alike =
        model.hasFreeWeights() && model.parts.stream().map(Model::toString).distinct().count() == 1;
    for (int turn = 0; turn < (alike ? 1 : 2); turn++) {
      for (int k = 0; k < cuts.size(); k++) {
        maker.add(cuts.get(k), k / 2, turn == 1, false);
      }
      for (int k = 0; k <= parts; k++) {
        maker.add(maker.windows(k), 0, turn == 1, true);
      }
    }
    if (maker.starts.isEmpty()) {
      throw maker.refusals.get(0);
    }
    return maker.starts;
  }

  /** Adjoining windows for all parts but the first, which slide from left to right with k. */
  private double[] windows(int k) {
    double[] cuts = new double[parts + 1];
    double from = 0.5 * k / parts;
    Arrays.setAll(cuts, j -> j == 0 ? 0 : from + 0.5 * (j - 1) / (parts - 1));
    return cuts;
  }

  private double[] atWidestGaps() {
    List<Integer> ranks = new ArrayList<>();
    for (int k = 1; k < order.length; k++) {
      ranks.add(k);
    }
    ranks.sort((a, b) -> Double.compare(gapBefore(b), gapBefore(a)));
    return cutsAt(ranks.stream().limit(parts - 1).mapToDouble(k -> data.value(order[k])).toArray());
  }

  private double gapBefore(int rank) {
    return data.value(order[rank]) - data.value(order[rank - 1]);
  }

  private double[] byValue() {
    double min = data.value(order[0]);
    double max = data.value(order[order.length - 1]);
    double[] values = new double[parts - 1];
    Arrays.setAll(values, j -> min + (max / parts - min / parts) * (j + 1));
    return cutsAt(values);
  }

  /** The shares of the data below some values, in order, between a 0 and a 1. */
  private double[] cutsAt(double[] values) {
    double[] cuts = new double[parts + 1];
    cuts[parts] = 1;
    for (int j = 0; j < values.length; j++) {
      for (int row = 0; row < data.rows(); row++) {
        cuts[j + 1] +=
            data.value(row) < values[j] ? (double) data.count(row) / (double) data.size() : 0;
      }
    }
    Arrays.sort(cuts);
    return cuts;
  }

  private void add(double[] cuts, int rotation, boolean reversed, boolean background) {
    double[] start = fixed.clone();
    double[] weights = new double[parts];
    try {
      for (int piece = 0; piece < parts; piece++) {
        int j = ((reversed ? parts - 1 - piece : piece) + rotation) % parts;
        boolean all = background && piece == 0;
        Observations own = all ? data : piece(cuts[piece], cuts[piece + 1]);
        double[] values = StartingValues.of(model.parts.get(j), model.slice(fixed, j), own).get(0);
        System.arraycopy(values, 0, start, model.offset(j), values.length);
        weights[j] = all ? 1 : cuts[piece + 1] - cuts[piece] + 0.005;
      }
    } catch (IllegalArgumentException e) {
      refusals.add(e);
      return;
    }
    double total = Arrays.stream(weights).sum();
    for (int j = 0; j < parts - 1 && model.hasFreeWeights(); j++) {
      start[model.offset(parts) + j] = weights[j] / total;
    }
    starts.add(Model.overlay(fixed, start));
  }

  /** The rows between two shares of the data, with neighbours if it takes them to give a spread. */
  private Observations piece(double from, double to) {
    double size = (double) data.size();
    long[] counts = new long[order.length];
    int first = -1;
    int last = 0;
    double passed = 0;
    for (int k = 0; k < order.length; k++) {
      double count = (double) data.count(order[k]);
      counts[k] =
          Math.max(
              0, Math.round(Math.min(passed + count, to * size) - Math.max(passed, from * size)));
      first = first < 0 && (counts[k] > 0 || passed + count >= to * size) ? k : first;
      last = counts[k] > 0 ? k : last;
      passed += count;
    }
    first = first < 0 ? order.length - 1 : first;
    int margin = last > first ? 0 : 1;
    ObservationsBuilder piece = Observations.builder();
    for (int k = Math.max(0, first - margin);
        k <= Math.max(first, last) + margin && k < order.length;
        k++) {
      Rows.copy(data, order[k], Math.max(1, counts[k]), piece);
    }
    return piece.build().rounded(data.step().orElse(0));
  }

  /**
   * The same mixture with like parts in the order of their medians, so that names mean one thing.
   */
  static double[] ordered(Model model, double[] fixed, double[] values) {
    double[] sorted = values.clone();
    int parts = model.parts.size();
    for (int j = 0; j < parts; j++) {
      double[] inner = ordered(model.parts.get(j), model.slice(fixed, j), model.slice(values, j));
      System.arraycopy(inner, 0, sorted, model.offset(j), inner.length);
    }
    if (!model.hasFreeWeights() || !Arrays.equals(fixed, model.given())) {
      return sorted;
    }
    double[] weights = model.weights(values);
    for (int j = 0; j < parts; j++) {
      for (int k = j + 1; k < parts; k++) {
        if (model.parts.get(j).toString().equals(model.parts.get(k).toString())
            && median(model, sorted, k) < median(model, sorted, j)) {
          double[] later = model.slice(sorted, k);
          System.arraycopy(sorted, model.offset(j), sorted, model.offset(k), later.length);
          System.arraycopy(later, 0, sorted, model.offset(j), later.length);
          double weight = weights[k];
          weights[k] = weights[j];
          weights[j] = weight;
        }
      }
    }
    System.arraycopy(weights, 0, sorted, model.offset(parts), parts - 1);
    return sorted;
  }

  private static double median(Model model, double[] values, int part) {
    return model.parts.get(part).distribution(model.slice(values, part)).quantile(0.5);
  }
}

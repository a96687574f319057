package org.sortes.variates.inverse;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.Require;
import org.sortes.api.internal.sampling.Words;
import org.sortes.kernels.AliasTable;
import org.sortes.kernels.Bits;
import org.sortes.kernels.Elementary;

/**
 * Chooses among objects with probabilities in proportion to their weights. It is immutable and
 * thread-safe: each call is given its source, which may be any {@link RandomGenerator}.
 *
 * <pre>{@code
 * WeightedChoice<String> loot = WeightedChoice.of(List.of("coin", "gem", "crown"), 90, 9, 1);
 * String one = loot.choose(source);
 * List<String> two = loot.chooseWithoutReplacement(source, 2);
 * }</pre>
 *
 * <p>Weights are finite, not negative and not all zero; they need not sum to 1. An item of weight
 * zero is never chosen. Items are told apart by position, so equal items count separately.
 *
 * @param <T> the type of the items, which are not null
 */
public final class WeightedChoice<T> {
  /** After this many repeats in a row, most of the weight has probably been chosen already. */
  private static final int MAX_REPEATS = 16;

  private final List<T> items;
  private final double[] weights;
  private final int eligible;
  private final AliasTable table;

  private WeightedChoice(List<T> items, double[] weights) {
    Require.whole("the number of items", items.size(), 1, AliasTable.MAX_SIZE);
    Require.whole("the number of weights", weights.length, items.size(), items.size());
    int positive = 0;
    for (int i = 0; i < weights.length; i++) {
      if (!(weights[i] >= 0 && weights[i] <= Double.MAX_VALUE)) {
        throw Require.outside("the weight at index " + i, weights[i], "in [0, inf)");
      }
      positive += weights[i] > 0 ? 1 : 0;
    }
    if (positive == 0) {
      throw new IllegalArgumentException("at least one weight must be above 0, but all are 0");
    }
    this.items = items;
    this.weights = weights;
    eligible = positive;
    table = AliasTable.of(weights);
  }

  /**
   * Pairs items with weights by position. Both are copied.
   *
   * @param <T> the type of the items
   * @param items the items
   * @param weights one for each item
   * @return the choice
   */
  public static <T> WeightedChoice<T> of(List<? extends T> items, double... weights) {
    return new WeightedChoice<>(List.copyOf(items), weights.clone());
  }

  /**
   * Weighs each item by a function, which is called once for each.
   *
   * @param <T> the type of the items
   * @param items the items; a seed repeats its choices only if their order is repeatable
   * @param weight the weight of an item
   * @return the choice
   */
  public static <T> WeightedChoice<T> of(
      Collection<? extends T> items, ToDoubleFunction<? super T> weight) {
    List<T> copy = List.copyOf(items);
    return new WeightedChoice<>(copy, copy.stream().mapToDouble(weight).toArray());
  }

  /**
   * Takes the keys of a map as items and its values as weights.
   *
   * @param <T> the type of the items
   * @param weights the map; a seed repeats its choices only if its order is repeatable, as that of
   *     a {@link java.util.LinkedHashMap} is and that of {@link Map#of()} is not
   * @return the choice
   */
  public static <T> WeightedChoice<T> of(Map<? extends T, ? extends Number> weights) {
    return new WeightedChoice<>(
        List.copyOf(weights.keySet()),
        weights.values().stream().mapToDouble(Number::doubleValue).toArray());
  }

  /**
   * Chooses one item, from one {@code nextLong()} of the source and in constant time.
   *
   * @param source the random words
   * @return the item
   */
  public T choose(RandomGenerator source) {
    return items.get(table.index(word(source)));
  }

  /**
   * Chooses items independently, so that one may come more than once.
   *
   * @param source the random words
   * @param count how many
   * @return a new list, with what as many calls of {@link #choose} would give
   */
  public List<T> chooseWithReplacement(RandomGenerator source, int count) {
    Require.whole("count", count, 0, Integer.MAX_VALUE);
    List<T> chosen = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      chosen.add(choose(source));
    }
    return chosen;
  }

  /**
   * Chooses items one after another, each in proportion to its weight among those still left. The
   * chance that an item is included at all is therefore not in proportion to its weight.
   *
   * <p>While the chosen items hold a minor part of the weight, each takes constant time. The rest
   * cost one pass over all the items.
   *
   * @param source the random words
   * @param count how many; at most the number of items whose weight is above zero
   * @return a new list, in the order of choice
   */
  public List<T> chooseWithoutReplacement(RandomGenerator source, int count) {
    Require.whole("count (of the items with a weight above 0)", count, 0, eligible);
    // Discarding repeats leaves each new item with the right chance, wherever that is given up.
    Set<Integer> chosen = new LinkedHashSet<>();
    for (int repeats = 0; chosen.size() < count && repeats < MAX_REPEATS; ) {
      repeats = chosen.add(table.index(word(source))) ? 0 : repeats + 1;
    }
    if (chosen.size() < count) {
      chosen.addAll(race(chosen, count - chosen.size(), source));
    }
    List<T> result = new ArrayList<>(count);
    chosen.forEach(index -> result.add(items.get(index)));
    return result;
  }

  private record Arrival(double logTime, int index) {}

  /**
   * Efraimidis and Spirakis (2006): each item arrives after an exponential time whose rate is its
   * weight, and the first to arrive win. In logarithms, no weight is too small or too large.
   */
  private List<Integer> race(Set<Integer> excluded, int count, RandomGenerator source) {
    PriorityQueue<Arrival> latestFirst =
        new PriorityQueue<>(
            Comparator.comparingDouble(Arrival::logTime)
                .thenComparingInt(Arrival::index)
                .reversed());
    for (int i = 0; i < weights.length; i++) {
      if (weights[i] > 0 && !excluded.contains(i)) {
        double time = -Elementary.log(Bits.unit(word(source)));
        double logTime = Elementary.log(time) - Elementary.log(weights[i]);
        if (latestFirst.size() < count) {
          latestFirst.add(new Arrival(logTime, i));
        } else if (logTime < latestFirst.element().logTime()) {
          latestFirst.remove();
          latestFirst.add(new Arrival(logTime, i));
        }
      }
    }
    List<Integer> winners = new ArrayList<>(count);
    while (!latestFirst.isEmpty()) {
      winners.add(latestFirst.remove().index());
    }
    Collections.reverse(winners);
    return winners;
  }

  @Override
  public String toString() {
    return "a weighted choice among " + items.size() + " items";
  }

  private static long word(RandomGenerator source) {
    return Words.first(UniformSource.of(source));
  }
}

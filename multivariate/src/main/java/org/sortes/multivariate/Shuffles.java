package org.sortes.multivariate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.ListIterator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.Require;
import org.sortes.api.internal.sampling.Words;
import org.sortes.kernels.Bits;

/**
 * Random orders, and random choices without replacement. Every outcome is equally likely. Only
 * {@code nextLong()} is called, so a seed gives the same outcome on every JDK, and arrays and lists
 * of one length get the same order.
 *
 * @since 0.2.0
 */
public final class Shuffles {
  /** The most that {@link #choose(RandomGenerator, long, int)} takes. It needs 8 GB. */
  private static final int MAX_CHOSEN = 1 << 29;

  /** A trial succeeds at least every other time, so a sound source never fails this many. */
  private static final int MAX_TRIALS = 200;

  private interface Swap {
    void apply(int i, int j);
  }

  private Shuffles() {}

  /**
   * Shuffles an array in place.
   *
   * @param source the uniforms
   * @param values the array
   */
  public static void shuffle(RandomGenerator source, int[] values) {
    shuffleFront(source, values, values.length);
  }

  private static void shuffleFront(RandomGenerator source, int[] values, int count) {
    fisherYates(
        source,
        values.length,
        count,
        (i, j) -> {
          int held = values[i];
          values[i] = values[j];
          values[j] = held;
        });
  }

  /**
   * Shuffles an array in place.
   *
   * @param source the uniforms
   * @param values the array
   */
  public static void shuffle(RandomGenerator source, long[] values) {
    fisherYates(
        source,
        values.length,
        values.length,
        (i, j) -> {
          long held = values[i];
          values[i] = values[j];
          values[j] = held;
        });
  }

  /**
   * Shuffles an array in place.
   *
   * @param source the uniforms
   * @param values the array
   */
  public static void shuffle(RandomGenerator source, double[] values) {
    fisherYates(
        source,
        values.length,
        values.length,
        (i, j) -> {
          double held = values[i];
          values[i] = values[j];
          values[j] = held;
        });
  }

  /**
   * Shuffles a list in place, in time proportional to its length. {@link Arrays#asList} makes one
   * of an array of objects.
   *
   * @param <T> the type of the items
   * @param source the uniforms
   * @param items a list whose items can be set
   */
  public static <T> void shuffle(RandomGenerator source, List<T> items) {
    List<T> before = new ArrayList<>(items);
    ListIterator<T> place = items.listIterator();
    for (int index : permutation(source, before.size())) {
      place.next();
      place.set(before.get(index));
    }
  }

  /**
   * The numbers from 0 to n &minus; 1 in random order.
   *
   * @param source the uniforms
   * @param n how many
   * @return a new array
   */
  public static int[] permutation(RandomGenerator source, int n) {
    int[] order =
        IntStream.range(0, (int) Require.whole("n", n, 0, Integer.MAX_VALUE - 8)).toArray();
    shuffle(source, order);
    return order;
  }

  /**
   * Chooses k different numbers from 0 to n &minus; 1, in random order. Time and memory are in
   * proportion to k, however large n is.
   *
   * @param source the uniforms
   * @param n how many numbers there are
   * @param k how many to choose, from 0 to n and at most 2<sup>29</sup>
   * @return a new array
   */
  public static long[] choose(RandomGenerator source, long n, int k) {
    Require.whole("n", n, 0, Long.MAX_VALUE);
    Require.whole("k", k, 0, Math.min(n, MAX_CHOSEN));
    if (n < 2L * k) {
      int[] all = IntStream.range(0, (int) n).toArray();
      shuffleFront(source, all, k);
      return Arrays.stream(all, 0, k).asLongStream().toArray();
    }
    long[] chosen = new long[k];
    // An open hash table of places in the result, counted from 1, that is at most half full.
    int[] table = new int[Integer.highestOneBit(Math.max(1, 2 * k - 1)) << 1];
    for (int count = 0, failures = 0; count < k; ) {
      long value = below(source, n);
      int slot = (int) Bits.mix(value) & (table.length - 1);
      while (table[slot] != 0 && chosen[table[slot] - 1] != value) {
        slot = (slot + 1) & (table.length - 1);
      }
      if (table[slot] == 0) {
        chosen[count++] = value;
        table[slot] = count;
        failures = 0;
      } else if (++failures == MAX_TRIALS) {
        throw stuck();
      }
    }
    return chosen;
  }

  /**
   * Chooses k items from different places of a list, in random order.
   *
   * @param <T> the type of the items
   * @param source the uniforms
   * @param items a list with quick access by index
   * @param k how many to choose
   * @return a new list
   */
  public static <T> List<T> choose(RandomGenerator source, List<? extends T> items, int k) {
    List<T> chosen = new ArrayList<>();
    for (long index : choose(source, items.size(), k)) {
      chosen.add(items.get((int) index));
    }
    return chosen;
  }

  /** Puts a random choice of all the items in each of the first {@code count} places. */
  private static void fisherYates(RandomGenerator source, int length, int count, Swap swap) {
    for (int i = 0; i < Math.min(count, length - 1); i++) {
      swap.apply(i, i + (int) below(source, length - i));
    }
  }

  /** Lemire's (2019) method: the high word of a product, unless the low word shows a bias. */
  private static long below(RandomGenerator source, long bound) {
    for (int trial = 0; trial < MAX_TRIALS; trial++) {
      long word = Words.first(UniformSource.of(source));
      long low = word * bound;
      if (Long.compareUnsigned(low, bound) >= 0 || low >= Long.remainderUnsigned(-bound, bound)) {
        return Math.multiplyHigh(word, bound) + (word >> 63 & bound);
      }
    }
    throw stuck();
  }

  private static IllegalStateException stuck() {
    return new IllegalStateException(
        "the source gave " + MAX_TRIALS + " unusable numbers in a row, and is not random");
  }
}

package org.sortes.variates.inverse.combined;

import static org.sortes.api.internal.sampling.WordSampler.CHUNK;

import java.util.Arrays;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.sampling.BaseSampler;
import org.sortes.kernels.Bits;

/**
 * Fills from a mixture whose parts each take a fixed number of words, with the values that single
 * draws would give. It deals the words out to the parts, has each part fill in bulk from its own,
 * and puts the values back in order. The source's uniforms must be {@link Bits#unit} of its words.
 * It belongs to one sampler.
 */
final class BulkMixture {
  /** A fill with fewer values for each part is quicker one value at a time. */
  static final int LEAST_A_PART = 16;

  private static final int MAX_PARTS = CHUNK / LEAST_A_PART;

  /** With this limit the buffers take at most 200 kB. */
  private static final int MAX_DRAWS = 16;

  /** The top bits of a word settle its part, unless their cell straddles two. */
  private static final int CELL_BITS = 10;

  private static final int INDEX_BITS = Integer.numberOfTrailingZeros(CHUNK);

  private final MixtureSampler mixture;
  private final Sampler[] parts;
  private final int[] draws;
  private final int leastDraws;
  private final int mostDraws;

  /** The part of each cell, or -1. */
  private final byte[] cells = new byte[1 << CELL_BITS];

  private final long[] words;

  /** A chunk of orders for each part: where a value's words start, and below that its index. */
  private final int[] orders;

  private final int[] nextOrder;
  private final double[] made = new double[CHUNK];
  private final Replay replay;

  BulkMixture(MixtureSampler mixture, Sampler[] samplers) {
    this.mixture = mixture;
    draws = Arrays.stream(samplers).mapToInt(BaseSampler::drawsPerValue).toArray();
    leastDraws = Arrays.stream(draws).min().orElseThrow();
    mostDraws = Arrays.stream(draws).max().orElseThrow();
    replay = new Replay(CHUNK * mostDraws);
    parts = Arrays.stream(samplers).map(part -> part.withSource(replay)).toArray(Sampler[]::new);
    words = new long[CHUNK * (1 + mostDraws)];
    orders = new int[parts.length * CHUNK];
    nextOrder = new int[parts.length];
    for (int cell = 0; cell < cells.length; cell++) {
      long first = (long) cell << -CELL_BITS;
      int part = mixture.partOf(Bits.unit(first));
      boolean whole = part == mixture.partOf(Bits.unit(first | -1L >>> CELL_BITS));
      cells[cell] = (byte) (whole ? part : -1);
    }
  }

  static boolean takes(Sampler[] parts) {
    for (Sampler part : parts) {
      int draws = BaseSampler.drawsPerValue(part);
      if (draws < 0 || draws > MAX_DRAWS) {
        return false;
      }
    }
    return parts.length <= MAX_PARTS;
  }

  void fill(UniformSource source, double[] values, int from, int to) {
    for (int at = from; at < to; ) {
      int count = Math.min(CHUNK, to - at);
      for (int part = 0; part < parts.length; part++) {
        nextOrder[part] = part * CHUNK;
      }
      if (leastDraws == mostDraws) {
        dealEvenly(source, count);
      } else {
        deal(source, count);
      }
      for (int part = 0; part < parts.length; part++) {
        serve(part, values, at);
      }
      at += count;
    }
  }

  private int partOf(long word) {
    int part = cells[(int) (word >>> -CELL_BITS)];
    return part >= 0 ? part : mixture.partOf(Bits.unit(word));
  }

  /** Where all parts take equally many words, no pick waits for the one before it. */
  private void dealEvenly(UniformSource source, int count) {
    int stride = 1 + mostDraws;
    source.fillLongs(words, 0, count * stride);
    for (int i = 0, at = 0; i < count; i++, at += stride) {
      orders[nextOrder[partOf(words[at])]++] = (at + 1) << INDEX_BITS | i;
    }
  }

  /** Draws only the words that the remaining values are sure to take, so none is read ahead. */
  private void deal(UniformSource source, int count) {
    int at = 0;
    int drawn = 0;
    for (int i = 0; i < count; ) {
      int sure = at + (count - i) * (1 + leastDraws);
      source.fillLongs(words, drawn, sure);
      drawn = sure;
      for (; i < count && at < drawn; i++) {
        int part = partOf(words[at]);
        orders[nextOrder[part]++] = (at + 1) << INDEX_BITS | i;
        at += 1 + draws[part];
      }
    }
    source.fillLongs(words, drawn, at);
  }

  /** Has a part make the values that were ordered from it, and puts them in their places. */
  private void serve(int part, double[] values, int from) {
    int first = part * CHUNK;
    int count = nextOrder[part] - first;
    int stride = draws[part];
    for (int j = 0; j < stride; j++) {
      for (int k = 0; k < count; k++) {
        replay.dealt[k * stride + j] = words[(orders[first + k] >> INDEX_BITS) + j];
      }
    }
    replay.at = 0;
    parts[part].fill(made, 0, count);
    for (int k = 0; k < count; k++) {
      values[from + (orders[first + k] & (CHUNK - 1))] = made[k];
    }
  }

  /** Gives a part the words that were dealt to it. */
  private static final class Replay implements UniformSource {
    private final long[] dealt;
    private int at;

    Replay(int capacity) {
      dealt = new long[capacity];
    }

    @Override
    public long nextLong() {
      return dealt[at++];
    }

    @Override
    public void fillLongs(long[] out, int from, int to) {
      System.arraycopy(dealt, at, out, from, to - from);
      at += to - from;
    }
  }
}

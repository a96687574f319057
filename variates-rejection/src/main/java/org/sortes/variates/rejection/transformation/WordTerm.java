package org.sortes.variates.rejection.transformation;

import java.util.function.LongToDoubleFunction;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.sampling.WordSampler;
import org.sortes.kernels.Bits;
import org.sortes.kernels.ExponentialZiggurat;
import org.sortes.kernels.NormalZiggurat;
import org.sortes.kernels.ValueTable;

/** A simple variable that is a function of one word. */
abstract class WordTerm extends Term {
  private static final long[] NONE = {};

  private long[] gathered = NONE;

  private WordTerm() {
    super(1);
  }

  /** The value of a word. */
  abstract double of(long word);

  /** Writes the values of the first {@code count} words. */
  abstract void fillAdjacent(long[] source, double[] values, int from, int count);

  @Override
  final double draw(UniformSource source) {
    return of(source.nextLong());
  }

  /** The array kernels want their words side by side. */
  @Override
  final void fill(long[] source, int offset, int stride, double[] values, int from, int count) {
    if (stride > 1) {
      if (gathered.length == 0) {
        gathered = new long[WordSampler.CHUNK];
      }
      for (int i = 0; i < count; i++) {
        gathered[i] = source[offset + i * stride];
      }
    }
    fillAdjacent(stride > 1 ? gathered : source, values, from, count);
  }

  static Term uniform(double start, double width) {
    return new WordTerm() {
      @Override
      double of(long word) {
        return start + width * Bits.unit(word);
      }

      @Override
      void fillAdjacent(long[] source, double[] values, int from, int count) {
        for (int i = 0; i < count; i++) {
          values[from + i] = of(source[i]);
        }
      }
    };
  }

  static Term normal(double mean, double sd) {
    return new WordTerm() {
      @Override
      double of(long word) {
        return mean + sd * NormalZiggurat.of(word);
      }

      @Override
      void fillAdjacent(long[] source, double[] values, int from, int count) {
        NormalZiggurat.fill(source, values, from, count, mean, sd);
      }
    };
  }

  static Term exponential(double scale) {
    return new WordTerm() {
      @Override
      double of(long word) {
        return scale * ExponentialZiggurat.of(word);
      }

      @Override
      void fillAdjacent(long[] source, double[] values, int from, int count) {
        ExponentialZiggurat.fill(source, values, from, count, scale);
      }
    };
  }

  static Term listed(ValueTable table) {
    return new WordTerm() {
      @Override
      double of(long word) {
        return table.value(word);
      }

      @Override
      void fillAdjacent(long[] source, double[] values, int from, int count) {
        table.fill(source, values, from, count);
      }
    };
  }

  /** Any function of a word, at the cost of a call for each value. */
  static Term calling(LongToDoubleFunction function) {
    return new WordTerm() {
      @Override
      double of(long word) {
        return function.applyAsDouble(word);
      }

      @Override
      void fillAdjacent(long[] source, double[] values, int from, int count) {
        for (int i = 0; i < count; i++) {
          values[from + i] = of(source[i]);
        }
      }
    };
  }
}

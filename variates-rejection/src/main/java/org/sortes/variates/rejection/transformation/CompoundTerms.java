package org.sortes.variates.rejection.transformation;

import java.util.function.DoubleBinaryOperator;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.Require;
import org.sortes.distributions.family.Mapping;
import org.sortes.variates.rejection.discrete.PoissonDraw;
import org.sortes.variates.rejection.gamma.GammaPower;

/** The terms that are made from others. The words of the parts come in the order of the parts. */
final class CompoundTerms {
  private CompoundTerms() {}

  static Term mapped(Term base, Mapping function) {
    return new Term(base.words) {
      @Override
      double draw(UniformSource source) {
        return function.apply(base.draw(source));
      }

      @Override
      void fill(long[] source, int offset, int stride, double[] values, int from, int count) {
        base.fill(source, offset, stride, values, from, count);
        function.apply(values, from, from + count);
      }
    };
  }

  static Term sum(Term left, Term right) {
    return new Pair(left, right) {
      @Override
      double combine(double x, double y) {
        return x + y;
      }

      @Override
      void combine(double[] values, int from, double[] others, int count) {
        for (int i = 0; i < count; i++) {
          values[from + i] += others[i];
        }
      }
    };
  }

  static Term product(Term left, Term right) {
    return new Pair(left, right) {
      @Override
      double combine(double x, double y) {
        return x * y;
      }

      @Override
      void combine(double[] values, int from, double[] others, int count) {
        for (int i = 0; i < count; i++) {
          values[from + i] *= others[i];
        }
      }
    };
  }

  static Term combined(Term left, Term right, DoubleBinaryOperator function) {
    return new Pair(left, right) {
      @Override
      double combine(double x, double y) {
        return function.applyAsDouble(x, y);
      }
    };
  }

  /** A gamma value of a drawn shape, from one word more. */
  static Term gammaOf(Term shape) {
    SeededWords seeded = new SeededWords();
    return new Given(shape, "shape of a gamma") {
      @Override
      double of(double parameter, long word) {
        return parameter == 0 ? 0 : GammaPower.next(parameter, 1, seeded.from(word));
      }
    };
  }

  /** A Poisson value of a drawn mean, from one word more. */
  static Term poissonOf(Term mean) {
    SeededWords seeded = new SeededWords();
    return new Given(mean, "mean of a Poisson") {
      @Override
      double of(double parameter, long word) {
        return PoissonDraw.next(parameter, seeded.from(word));
      }
    };
  }

  private abstract static class Pair extends Term {
    private final Term left;
    private final Term right;

    Pair(Term left, Term right) {
      super(left.words + right.words);
      this.left = left;
      this.right = right;
    }

    abstract double combine(double x, double y);

    void combine(double[] values, int from, double[] others, int count) {
      for (int i = 0; i < count; i++) {
        values[from + i] = combine(values[from + i], others[i]);
      }
    }

    @Override
    final double draw(UniformSource source) {
      return combine(left.draw(source), right.draw(source));
    }

    @Override
    final void fill(long[] source, int offset, int stride, double[] values, int from, int count) {
      double[] others = scratch();
      left.fill(source, offset, stride, values, from, count);
      right.fill(source, offset + left.words, stride, others, 0, count);
      combine(values, from, others, count);
    }
  }

  /** A value whose one parameter is that of another term, and is not negative. */
  private abstract static class Given extends Term {
    private final Term parameter;
    private final String name;

    Given(Term parameter, String name) {
      super(parameter.words + 1);
      this.parameter = parameter;
      this.name = "the drawn " + name + " value";
    }

    abstract double of(double parameter, long word);

    private double checked(double value) {
      return Require.nonNegative(name, Math.min(value, Double.MAX_VALUE));
    }

    @Override
    final double draw(UniformSource source) {
      return of(checked(parameter.draw(source)), source.nextLong());
    }

    @Override
    final void fill(long[] source, int offset, int stride, double[] values, int from, int count) {
      parameter.fill(source, offset, stride, values, from, count);
      for (int i = 0; i < count; i++) {
        values[from + i] = of(checked(values[from + i]), source[offset + i * stride + words - 1]);
      }
    }
  }
}

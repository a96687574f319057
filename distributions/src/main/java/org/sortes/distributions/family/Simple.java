package org.sortes.distributions.family;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.sortes.api.Distribution;
import org.sortes.api.internal.Require;

/**
 * A variable that is drawn directly. A family uses the factories of {@link Variable}; these records
 * are what a sampling method reads. Later releases may add more.
 *
 * @since 0.2.0
 */
public sealed interface Simple extends Variable {
  /**
   * start + width &middot; U, for a uniform U on (0, 1).
   *
   * @param start the lower end
   * @param width the length of the range
   * @param inverted whether the functions applied to it make up a quantile function
   */
  record Uniform(double start, double width, boolean inverted) implements Simple {
    /** Checks the parameters. */
    public Uniform {
      Require.finite("start", start);
      Require.positive("width", width);
    }

    /** {@return whether this is U itself} */
    public boolean isStandard() {
      return start == 0 && width == 1;
    }

    @Override
    public Variable affine(double shift, double scale) {
      return isStandard() && scale > 0 && Double.isFinite(scale)
          ? new Uniform(shift, scale, inverted)
          : Simple.super.affine(shift, scale);
    }
  }

  /**
   * mean + sd &middot; Z, for a standard normal Z.
   *
   * @param mean the mean
   * @param sd the standard deviation
   */
  record Normal(double mean, double sd) implements Simple {
    /** Checks the parameters. */
    public Normal {
      Require.finite("mean", mean);
      Require.positive("sd", sd);
    }
  }

  /**
   * scale &middot; E, for a standard exponential E.
   *
   * @param scale the mean
   */
  record Exponential(double scale) implements Simple {
    /** Checks the parameter. */
    public Exponential {
      Require.positive("scale", scale);
    }
  }

  /**
   * location &plusmn; scale &middot; E, for a standard exponential E and a fair sign.
   *
   * @param location the median
   * @param scale the mean distance from it
   */
  record SignedExponential(double location, double scale) implements Simple {
    /** Checks the parameters. */
    public SignedExponential {
      Require.finite("location", location);
      Require.positive("scale", scale);
    }
  }

  /**
   * factor &middot; G<sup>power</sup>, for a gamma value G of scale 1.
   *
   * @param shape the shape of G
   * @param power 1, 1/2, &minus;1/2 or &minus;1, which need no logarithm
   * @param factor the factor
   */
  record GammaPower(double shape, double power, double factor) implements Simple {
    /** Checks the parameters. */
    public GammaPower {
      Require.positive("shape", shape);
      Require.positive("factor", factor);
      if (!isDirect(power)) {
        throw Require.outside("power", power, "1, 0.5, -0.5 or -1");
      }
    }

    static boolean isDirect(double power) {
      return Math.abs(power) == 1 || Math.abs(power) == 0.5;
    }
  }

  /**
   * A quotient of independent gamma values A and B of scale 1.
   *
   * @param a the shape of A
   * @param b the shape of B
   * @param share true for A / (A + B), and false for (A / a) / (B / b)
   */
  record GammaRatio(double a, double b, boolean share) implements Simple {
    /** Checks the parameters. */
    public GammaRatio {
      Require.positive("a", a);
      Require.positive("b", b);
    }
  }

  /**
   * A whole number, all being equally likely.
   *
   * @param min the least value
   * @param max the greatest value
   */
  record WholeNumber(long min, long max) implements Simple {
    /** Checks the parameters. */
    public WholeNumber {
      Require.whole("max", max, min, Long.MAX_VALUE);
    }
  }

  /**
   * One of some listed values.
   *
   * @param size how many there are
   * @param value the value at an index
   * @param probability the probability at an index
   */
  record Listed(int size, IntToDoubleFunction value, IntToDoubleFunction probability)
      implements Simple {
    /** Checks the size. */
    public Listed {
      Require.whole("size", size, 1, Integer.MAX_VALUE);
    }

    /** {@return the values, in a new array} */
    public double[] values() {
      return IntStream.range(0, size).mapToDouble(value).toArray();
    }

    /** {@return their probabilities, in a new array} */
    public double[] probabilities() {
      return IntStream.range(0, size).mapToDouble(probability).toArray();
    }
  }

  /**
   * A value of a distribution that states no representation. As part of a larger variable it takes
   * one word, which seeds a SplitMix64 generator for the distribution's default method.
   *
   * @param distribution the distribution
   */
  record Drawn(Distribution distribution) implements Simple {}
}

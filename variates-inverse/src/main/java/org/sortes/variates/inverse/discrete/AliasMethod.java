package org.sortes.variates.inverse.discrete;

import com.google.auto.service.AutoService;
import java.util.Arrays;
import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.SamplingMethod;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.Text;
import org.sortes.api.internal.sampling.Atoms;
import org.sortes.distributions.family.Simple;
import org.sortes.distributions.family.Variable;
import org.sortes.kernels.ValueTable;

/**
 * Walker's alias method: one word a value, in constant time; see {@link ValueTable}. It applies to
 * any number of listed values, and to any other discrete distribution with at most 2<sup>22</sup>
 * values between its tails of 2<sup>-66</sup>, which are rarer than one word in 2<sup>64</sup>.
 */
@AutoService(SamplingMethod.class)
public final class AliasMethod implements SamplingMethod {
  private static final String ID = "alias";

  private static final int MAX_VALUES = 1 << 22;
  private static final double TAIL = 0x1p-66;

  /** How far the masses of a user's distribution may sum from 1. */
  private static final double MASS_TOLERANCE = 1e-9;

  @Override
  public String id() {
    return ID;
  }

  @Override
  public String description() {
    return "Walker's table for a discrete distribution: one word a value, in constant time";
  }

  @Override
  public boolean supports(Distribution distribution) {
    if (Variable.of(distribution) instanceof Simple.Listed
        || distribution.kind() != Distribution.Kind.INTEGER) {
      return distribution.isDiscrete();
    }
    if (distribution.lowerBound() >= -MAX_VALUES / 2
        && distribution.upperBound() < MAX_VALUES / 2) {
      return true;
    }
    double low = distribution.quantile(TAIL);
    double high = highest(distribution);
    double middle = Math.floor(low / 2 + high / 2);
    // A wide distribution with gaps, such as a mixture of two narrow ones, may yet have few values.
    return Math.max(-low, high) < 0x1p53
        && (high - low < MAX_VALUES
            || distribution.mass(middle) == 0
            || distribution.mass(middle + 1) == 0);
  }

  /** Where the upper tail starts, or the nearest to it that the quantile function can tell. */
  private static double highest(Distribution distribution) {
    double high = distribution.inverseSurvival(TAIL);
    return Double.isFinite(high) ? high : distribution.inverseSurvival(0x1p-50);
  }

  @Override
  public Sampler sampler(Distribution distribution, UniformSource source) {
    ValueTable table =
        Variable.of(distribution) instanceof Simple.Listed listed
            ? ValueTable.of(listed.values(), listed.probabilities())
            : tabulate(distribution);
    return new ValueTableSampler(distribution, source, ID, table);
  }

  private static ValueTable tabulate(Distribution distribution) {
    double high = highest(distribution);
    double[] values = new double[16];
    double[] masses = new double[16];
    double total = 0;
    int size = 0;
    for (double x = distribution.quantile(TAIL); ; ) {
      if (size == MAX_VALUES) {
        throw new IllegalArgumentException(
            "an alias table holds at most "
                + MAX_VALUES
                + " values, but "
                + distribution
                + " has more; use inversion");
      }
      if (size == values.length) {
        values = Arrays.copyOf(values, 2 * size);
        masses = Arrays.copyOf(masses, 2 * size);
      }
      double mass = checkedMass(distribution, x);
      values[size] = x;
      masses[size++] = mass;
      total += mass;
      // The mass is tested too, since a survival function that is 1 - cdf reaches 0 too soon.
      double next = x >= high && mass < TAIL ? x : Atoms.after(distribution, x);
      if (next == x) {
        break;
      }
      x = next;
    }
    if (!(Math.abs(total - 1) <= MASS_TOLERANCE)) {
      throw new IllegalArgumentException(
          "the masses of " + distribution + " must sum to 1, but sum to " + Text.of(total));
    }
    return ValueTable.of(Arrays.copyOf(values, size), Arrays.copyOf(masses, size));
  }

  private static double checkedMass(Distribution distribution, double x) {
    double mass = distribution.mass(x);
    if (!(mass >= 0)) {
      throw new IllegalArgumentException(
          "the mass of " + distribution + " at " + Text.of(x) + " is " + Text.of(mass));
    }
    return mass;
  }
}

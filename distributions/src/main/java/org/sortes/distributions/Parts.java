package org.sortes.distributions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sortes.api.Distribution;
import org.sortes.distributions.internal.ScaledNumber;

/**
 * Takes apart a distribution that is built from others. Truncation is passed down through mixtures
 * and affine maps, and a clamp or an inflated zero becomes a mixture with its atoms.
 */
final class Parts {
  private Parts() {}

  /** An equal {@link Mixture} or {@link Affine}, or else a distribution that has no such parts. */
  static Distribution of(Distribution d) {
    if (!(d instanceof Truncated truncated)) {
      return withAtomsApart(d);
    }
    Distribution shape = withAtomsApart(truncated.shape());
    double lower = truncated.lower();
    double upper = truncated.upper();
    if (lower <= shape.lowerBound() && upper >= shape.upperBound()) {
      return of(shape);
    } else if (shape instanceof Truncated inner) {
      return of(
          new Truncated(
              inner.base(), Math.max(lower, inner.lower()), Math.min(upper, inner.upper())));
    } else if (shape instanceof Affine affine) {
      return throughAffine(affine, Intervals.below(shape, lower), upper);
    }
    return shape instanceof Mixture mixture ? throughMixture(mixture, lower, upper) : d;
  }

  /** The mixture that a clamp or an inflated zero is, and otherwise the distribution itself. */
  static Distribution withAtomsApart(Distribution d) {
    if (d instanceof Clamped clamped) {
      return clamped.asMixture();
    }
    return d instanceof ZeroInflated inflated ? inflated.asMixture() : d;
  }

  /** The distribution of one value. */
  static Distribution atom(double value) {
    return Categorical.of(new double[] {value}, new double[] {1});
  }

  private static Distribution throughAffine(Affine affine, double from, double upper) {
    double a = Math.min(affine.cut(from), affine.cut(upper));
    double b = Math.max(affine.cut(from), affine.cut(upper));
    boolean exact = affine.kind() == Distribution.Kind.CONTINUOUS || Double.isInfinite(a);
    return Affine.of(
        new Truncated(affine.base(), exact ? a : Math.nextUp(a), b),
        affine.shift(),
        affine.scale());
  }

  private static Distribution throughMixture(Mixture mixture, double lower, double upper) {
    ScaledNumber total = Intervals.between(mixture, Intervals.below(mixture, lower), upper);
    double[] weights = mixture.weights();
    double largest = Arrays.stream(weights).max().orElseThrow();
    List<Distribution> parts = new ArrayList<>(mixture.components());
    for (int i = 0; i < weights.length; i++) {
      Distribution part = parts.get(i);
      ScaledNumber kept = Intervals.between(part, Intervals.below(part, lower), upper);
      weights[i] = kept.times(weights[i] / largest).over(total).plain();
      if (weights[i] > 0) {
        parts.set(i, new Truncated(part, lower, upper));
      }
    }
    return Mixture.of(weights, parts);
  }
}

package org.sortes.variates.rejection.strips;

import java.util.ArrayList;
import java.util.List;
import org.sortes.api.Distribution;
import org.sortes.api.internal.Text;
import org.sortes.api.internal.sampling.Atoms;
import org.sortes.distributions.Affine;
import org.sortes.distributions.Clamped;
import org.sortes.distributions.Mixture;
import org.sortes.distributions.Truncated;
import org.sortes.distributions.ZeroInflated;

/**
 * A distribution as a sum of atoms and continuous {@linkplain Part parts}. The modes of a mixture
 * do not follow from those of its components, but they are not needed: rectangles under each
 * weighted component stack up to rectangles under the sum.
 */
record Decomposition(List<Part> parts, List<Region.Atom> atoms) {
  private static final int MAX_ATOMS = 1 << 12;

  /** Atoms in a tail this light are rarer than one word in 2^64. */
  private static final double NEGLIGIBLE = 0x1p-66;

  private static final double SUM_TOLERANCE = 1e-9;

  static Decomposition of(Distribution distribution) {
    Decomposition terms = empty();
    terms.add(distribution, 1);
    double total =
        terms.parts.stream().mapToDouble(Part::weight).sum()
            + terms.atoms.stream().mapToDouble(Region::area).sum();
    if (!(Math.abs(total - 1) <= SUM_TOLERANCE + distribution.cdfError())) {
      throw new IllegalArgumentException(
          "the probabilities of its components sum to " + Text.of(total) + ", not 1");
    }
    return terms;
  }

  private static Decomposition empty() {
    return new Decomposition(new ArrayList<>(), new ArrayList<>());
  }

  private void add(Distribution d, double weight) {
    if (weight == 0) {
      return;
    }
    if (d.isDiscrete()) {
      addAtoms(d, weight);
    } else if (d instanceof Mixture mixture) {
      addComponents(mixture, weight);
    } else if (d instanceof Affine affine) {
      addMapped(affine, weight);
    } else if (d instanceof Truncated truncated) {
      addCut(
          truncated.base(),
          truncated.lower(),
          truncated.upper(),
          weight,
          truncated.logProbability());
    } else if (d instanceof ZeroInflated inflated) {
      addComponents(inflated.asMixture(), weight);
    } else if (d instanceof Clamped clamped) {
      addClamped(clamped.base(), clamped.lower(), clamped.upper(), weight);
    } else if (d.kind() == Distribution.Kind.CONTINUOUS) {
      parts.add(new Part(d, weight, 0, 1));
    } else {
      throw new IllegalArgumentException("the atoms of " + d + " are not known");
    }
  }

  private void addComponents(Mixture mixture, double weight) {
    double[] weights = mixture.weights();
    double largest = 0;
    for (double each : weights) {
      largest = Math.max(largest, each);
    }
    double total = 0;
    for (double each : weights) {
      total += each / largest;
    }
    for (int i = 0; i < weights.length; i++) {
      add(mixture.components().get(i), weight * (weights[i] / largest / total));
    }
  }

  private void addMapped(Affine affine, double weight) {
    Decomposition inner = empty();
    inner.add(affine.base(), weight);
    double shift = affine.shift();
    double scale = affine.scale();
    for (Part part : inner.parts) {
      parts.add(
          new Part(part.base(), part.weight(), shift + scale * part.shift(), scale * part.scale()));
    }
    for (Region.Atom atom : inner.atoms) {
      atoms.add(new Region.Atom(shift + scale * atom.value(), atom.area()));
    }
  }

  private void addClamped(Distribution base, double lower, double upper, double weight) {
    addCut(base, lower, upper, weight, 0);
    double below = base.cdf(base.mass(lower) > 0 ? Math.nextDown(lower) : lower);
    atoms.add(new Region.Atom(lower, weight * below));
    atoms.add(new Region.Atom(upper, weight * base.survival(upper)));
  }

  /** Adds what {@code base} has in [lower, upper], divided by exp(logKept). */
  private void addCut(
      Distribution base, double lower, double upper, double weight, double logKept) {
    Decomposition inner = empty();
    inner.add(base, weight);
    for (Part part : inner.parts) {
      double first = (lower - part.shift()) / part.scale();
      double second = (upper - part.shift()) / part.scale();
      double a = Math.min(first, second);
      double b = Math.max(first, second);
      Truncated cut;
      try {
        cut = Truncated.of(part.base(), a, b);
      } catch (IllegalArgumentException empty) {
        // Were this part to matter, the sum of the probabilities would show it.
        continue;
      }
      double share = part.weight() * StrictMath.exp(cut.logProbability() - logKept);
      if (share > 0) {
        parts.add(new Part(cut, share, part.shift(), part.scale()));
      }
    }
    for (Region.Atom atom : inner.atoms) {
      if (atom.value() >= lower && atom.value() <= upper) {
        atoms.add(new Region.Atom(atom.value(), atom.area() * StrictMath.exp(-logKept)));
      }
    }
  }

  /** An atom that this skips shows in the sum of the probabilities. */
  private void addAtoms(Distribution d, double weight) {
    for (double x = d.quantile(NEGLIGIBLE); ; ) {
      if (atoms.size() == MAX_ATOMS) {
        throw new IllegalArgumentException("it has more than " + MAX_ATOMS + " atoms");
      }
      atoms.add(new Region.Atom(x, weight * d.mass(x)));
      double next = d.survival(x) < NEGLIGIBLE ? x : Atoms.after(d, x);
      if (next == x) {
        return;
      }
      x = next;
    }
  }
}

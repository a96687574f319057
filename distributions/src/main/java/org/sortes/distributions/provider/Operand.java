package org.sortes.distributions.provider;

import org.sortes.api.Distribution;
import org.sortes.api.Spec;

/** Reads the one distribution that a spec is built on. */
final class Operand {
  private Operand() {}

  static Distribution of(Spec spec, String example) {
    if (spec.operands().size() != 1 || spec.pairKeys().length > 0) {
      throw new IllegalArgumentException(spec.id() + " takes one distribution, as in " + example);
    }
    return Distribution.of(spec.operands().get(0));
  }
}

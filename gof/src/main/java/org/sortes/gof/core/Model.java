package org.sortes.gof.core;

import java.util.List;
import org.sortes.api.Distribution;

/**
 * The distribution that one sample is compared with.
 *
 * @param distribution the given or the fitted distribution
 * @param estimated the names of the parameters that were fitted to that sample
 */
public record Model(Distribution distribution, List<String> estimated) {
  /** A distribution that owes nothing to the data. */
  public static Model given(Distribution distribution) {
    return new Model(distribution, List.of());
  }

  /** Tells whether any parameter came from the data. */
  public boolean isFitted() {
    return !estimated.isEmpty();
  }

  /** Tells whether F(X) is uniform. */
  public boolean isContinuous() {
    return distribution.kind() == Distribution.Kind.CONTINUOUS;
  }

  /** For each estimate that can move, the distribution with it moved a little. */
  public List<Distribution> neighbours() {
    return Perturbations.of(distribution, estimated);
  }
}

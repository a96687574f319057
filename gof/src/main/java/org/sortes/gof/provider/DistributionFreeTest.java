package org.sortes.gof.provider;

import java.util.Optional;
import org.sortes.api.Spec;
import org.sortes.api.TestResult;
import org.sortes.gof.core.BuiltInTest;
import org.sortes.gof.core.Resampling;
import org.sortes.gof.core.Sample;
import org.sortes.gof.pvalue.PValue;

/**
 * A test without options whose distribution depends on n alone, as long as nothing is estimated.
 */
abstract class DistributionFreeTest extends BuiltInTest {
  private final double tolerableTies;

  DistributionFreeTest(String id, double tolerableTies) {
    super(Spec.of(id));
    this.tolerableTies = tolerableTies;
  }

  abstract PValue tail(int n, double statistic);

  @Override
  protected final Optional<TestResult> judge(
      Sample sample, double statistic, Resampling resampling) {
    return sample.model().isDistributionFree()
        ? Optional.of(result(statistic, tail(sample.size(), statistic)))
        : Optional.empty();
  }

  @Override
  public final double tolerableTies() {
    return tolerableTies;
  }
}

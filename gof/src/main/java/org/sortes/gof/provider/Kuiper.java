package org.sortes.gof.provider;

import com.google.auto.service.AutoService;
import org.sortes.api.FitTest;
import org.sortes.gof.core.Sample;
import org.sortes.gof.pvalue.KuiperDistribution;
import org.sortes.gof.pvalue.PValue;

/** Kuiper's (1960) V = D+ + D-. */
@AutoService(FitTest.class)
public final class Kuiper extends DistributionFreeTest {
  public Kuiper() {
    super("kuiper", 0.05);
  }

  @Override
  public String description() {
    return "Kuiper's test: KS for angles and times of day, and keener on spread";
  }

  @Override
  protected double measure(Sample sample) {
    EdfDeviations deviations = EdfDeviations.of(sample);
    return Math.min(1, deviations.above() + deviations.below());
  }

  @Override
  PValue tail(int n, double statistic) {
    return KuiperDistribution.tail(n, statistic);
  }
}

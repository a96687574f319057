package org.sortes.gof.provider;

import com.google.auto.service.AutoService;
import org.sortes.api.FitTest;
import org.sortes.gof.core.Sample;
import org.sortes.gof.pvalue.PValue;
import org.sortes.gof.pvalue.QuadraticStatistic;

/** Watson's (1961) U^2: the W^2 of F(x) once its mean is moved to 1/2. */
@AutoService(FitTest.class)
public final class Watson extends DistributionFreeTest {
  public Watson() {
    super("watson", 0.25);
  }

  @Override
  public String description() {
    return "Watson's test: Cramer-von Mises for angles and times of day, and keener on spread";
  }

  @Override
  protected double measure(Sample sample) {
    double[] sorted = sample.sortedUniforms();
    double sum = 0;
    for (double u : sorted) {
      sum += u - 0.5;
    }
    return CramerVonMises.squaredGaps(sorted, sum / sorted.length);
  }

  @Override
  PValue tail(int n, double statistic) {
    return QuadraticStatistic.WATSON.tail(n, statistic);
  }
}

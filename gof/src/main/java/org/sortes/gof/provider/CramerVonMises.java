package org.sortes.gof.provider;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sortes.api.FitTest;
import org.sortes.gof.core.Sample;
import org.sortes.gof.pvalue.PValue;
import org.sortes.gof.pvalue.QuadraticStatistic;

/** W^2 = 1/(12n) + the sum of (u(i) - (2i - 1)/(2n))^2 over the ordered u = F(x). */
@AutoService(FitTest.class)
public final class CramerVonMises extends DistributionFreeTest {
  public CramerVonMises() {
    super("cvm", 0.4);
  }

  @Override
  public List<String> aliases() {
    return List.of("cramer-von-mises");
  }

  @Override
  public String description() {
    return "Cramer-von Mises: the squared gap between the two distribution functions";
  }

  @Override
  protected double measure(Sample sample) {
    return squaredGaps(sample.sortedUniforms(), 0);
  }

  /** W^2 of the values less a shift. */
  static double squaredGaps(double[] sorted, double shift) {
    double n = sorted.length;
    double sum = 0;
    double rank = 0.5;
    for (double u : sorted) {
      double gap = n * (u - shift) - rank++;
      sum += gap * gap;
    }
    return (sum / n + 1.0 / 12) / n;
  }

  @Override
  PValue tail(int n, double statistic) {
    return QuadraticStatistic.CRAMER_VON_MISES.tail(n, statistic);
  }
}

package org.sortes.gof.provider;

import com.google.auto.service.AutoService;
import java.util.List;
import org.sortes.api.FitTest;
import org.sortes.api.Spec;

/** Pearson's (1900) statistic: the sum of (O - E)^2/E. */
@AutoService(FitTest.class)
public final class ChiSquare extends CellTest {
  public ChiSquare() {
    this(0, false);
  }

  public ChiSquare(int cells, boolean simulated) {
    super("chi-square", cells, simulated);
  }

  @Override
  public List<String> aliases() {
    return List.of("chi-squared", "chisq", "pearson");
  }

  @Override
  public String description() {
    return "Pearson's test of counts in cells, for any distribution;"
        + " cells is optional; pvalue is chi-squared or simulated";
  }

  @Override
  public FitTest configure(Spec spec) {
    return new ChiSquare(readCells(spec), asksForSimulation(spec));
  }

  @Override
  int mostCells(int n) {
    return (int) (n / Cells.ENOUGH);
  }

  @Override
  double term(double observed, double expected) {
    return (observed - expected) * (observed - expected) / expected;
  }
}

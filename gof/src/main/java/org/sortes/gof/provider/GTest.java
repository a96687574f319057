package org.sortes.gof.provider;

import com.google.auto.service.AutoService;
import java.util.Arrays;
import org.sortes.api.FitTest;
import org.sortes.api.Spec;

/** The likelihood-ratio statistic G: twice the sum of O ln(O/E). */
@AutoService(FitTest.class)
public final class GTest extends CellTest {
  /** A bias of this many standard deviations takes the level from 5% to about 5.5%. */
  private static final double TOLERABLE_BIAS = 0.04;

  public GTest() {
    this(0, false);
  }

  public GTest(int cells, boolean simulated) {
    super("g", cells, simulated);
  }

  @Override
  public String description() {
    return "The likelihood-ratio test of counts in cells, for any distribution;"
        + " cells is optional; pvalue is chi-squared or simulated";
  }

  @Override
  public FitTest configure(Spec spec) {
    return new GTest(readCells(spec), asksForSimulation(spec));
  }

  /** This keeps the bias of {@link #isSparse} near 0.025 standard deviations. */
  @Override
  int mostCells(int n) {
    return (int) Math.pow(n / Cells.ENOUGH, 2.0 / 3);
  }

  /** The added E - O sum to zero, and keep every term positive so that nothing cancels. */
  @Override
  double term(double observed, double expected) {
    double excess = observed - expected;
    return 2 * ((observed == 0 ? 0 : observed * Math.log1p(excess / expected)) - excess);
  }

  /** The mean of G exceeds its distribution's by about the sum of 1/(6E) (Williams 1976). */
  @Override
  boolean isSparse(Cells cells, int degreesOfFreedom) {
    double bias = Arrays.stream(cells.expected).map(e -> 1 / (6 * e)).sum();
    return super.isSparse(cells, degreesOfFreedom)
        || bias > TOLERABLE_BIAS * Math.sqrt(2.0 * degreesOfFreedom);
  }
}

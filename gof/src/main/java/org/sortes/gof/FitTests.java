package org.sortes.gof;

import org.sortes.api.FitTest;
import org.sortes.api.TestResult;
import org.sortes.gof.provider.AndersonDarling;
import org.sortes.gof.provider.ChiSquare;
import org.sortes.gof.provider.CramerVonMises;
import org.sortes.gof.provider.DataDrivenSmooth;
import org.sortes.gof.provider.GTest;
import org.sortes.gof.provider.KolmogorovSmirnov;
import org.sortes.gof.provider.Kuiper;
import org.sortes.gof.provider.ShapiroWilk;
import org.sortes.gof.provider.Smooth;
import org.sortes.gof.provider.Watson;

/**
 * The built-in tests, without spec strings. Use one directly against a given distribution, or pass
 * it to {@link GoodnessOfFit} when parameters are to be estimated or the data are rounded.
 *
 * <p>{@code ks}, {@code chi-square} and {@code g} apply to any distribution, {@code shapiro-wilk}
 * to the normal and the lognormal, and the others to any continuous one.
 */
public final class FitTests {
  private FitTests() {}

  /** Returns {@code smooth}: Neyman's smooth test with four Legendre components. */
  public static FitTest smooth() {
    return new Smooth();
  }

  /**
   * Returns a smooth test.
   *
   * @param order the number of components, from 1 to 100
   * @param basis the functions that give them
   */
  public static FitTest smooth(int order, SmoothBasis basis) {
    return new Smooth(order, basis.basis(), false);
  }

  /** Returns {@code data-driven-smooth}: the Schwarz rule picks up to ten Legendre components. */
  public static FitTest dataDrivenSmooth() {
    return new DataDrivenSmooth();
  }

  /**
   * Returns a data-driven smooth test.
   *
   * @param maxOrder the most components that the rule may pick, from 1 to 100
   * @param basis the functions that give them
   */
  public static FitTest dataDrivenSmooth(int maxOrder, SmoothBasis basis) {
    return new DataDrivenSmooth(maxOrder, basis.basis());
  }

  /** Returns {@code ks}: the two-sided Kolmogorov-Smirnov test, for one sample or two. */
  public static FitTest kolmogorovSmirnov() {
    return new KolmogorovSmirnov();
  }

  /** Returns the Kolmogorov-Smirnov test against the given alternative, for one sample or two. */
  public static FitTest kolmogorovSmirnov(Alternative alternative) {
    return new KolmogorovSmirnov(alternative.side());
  }

  /** Returns {@code ad}: the Anderson-Darling test, which weighs the tails most. */
  public static FitTest andersonDarling() {
    return new AndersonDarling();
  }

  /** Returns {@code cvm}: the Cram&eacute;r-von Mises test. */
  public static FitTest cramerVonMises() {
    return new CramerVonMises();
  }

  /** Returns {@code kuiper}: Kuiper's test, which on a circle does not depend on the origin. */
  public static FitTest kuiper() {
    return new Kuiper();
  }

  /** Returns {@code watson}: Watson's test, which on a circle does not depend on the origin. */
  public static FitTest watson() {
    return new Watson();
  }

  /** Returns {@code shapiro-wilk}, which tests the normal shape and ignores the parameters. */
  public static FitTest shapiroWilk() {
    return new ShapiroWilk();
  }

  /**
   * Tests whether data come from some normal distribution, by Shapiro and Wilk's W.
   *
   * @param data at least three values, not all equal
   */
  public static TestResult shapiroWilk(double[] data) {
    return GoodnessOfFit.against("normal").withTests("shapiro-wilk").test(data).results().get(0);
  }

  /** Returns {@code chi-square}: Pearson's test, with cells chosen from the distribution and n. */
  public static FitTest chiSquare() {
    return new ChiSquare();
  }

  /**
   * Returns Pearson's test with cells of about equal probability.
   *
   * @param cells how many, from 2 to 1,000,000; a discrete distribution may allow only fewer
   */
  public static FitTest chiSquare(int cells) {
    return new ChiSquare(ChiSquare.checkedCells(cells), false);
  }

  /**
   * Pearson's test of counts. The cells are taken as they are, and small ones bring a warning.
   *
   * @param observed the count in each of two or more cells
   * @param expected the expected counts, which must have the same total
   */
  public static TestResult chiSquare(long[] observed, double[] expected) {
    return chiSquare(observed, expected, 0);
  }

  /**
   * Pearson's test of counts whose expected values were fitted to them.
   *
   * @param observed the count in each of two or more cells
   * @param expected the expected counts, which must have the same total
   * @param estimated how many parameters were fitted; each costs a degree of freedom
   */
  public static TestResult chiSquare(long[] observed, double[] expected, int estimated) {
    return new ChiSquare().test(observed, expected, estimated);
  }

  /** Returns {@code g}: the likelihood-ratio test, with cells as for {@link #chiSquare()}. */
  public static FitTest g() {
    return new GTest();
  }

  /** Returns the G test with cells as for {@link #chiSquare(int)}. */
  public static FitTest g(int cells) {
    return new GTest(GTest.checkedCells(cells), false);
  }

  /** Does for the G test what {@link #chiSquare(long[], double[])} does for Pearson's. */
  public static TestResult g(long[] observed, double[] expected) {
    return g(observed, expected, 0);
  }

  /** Does for the G test what {@link #chiSquare(long[], double[], int)} does for Pearson's. */
  public static TestResult g(long[] observed, double[] expected, int estimated) {
    return new GTest().test(observed, expected, estimated);
  }
}

package org.sortes.multivariate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sortes.api.RandomVector;
import org.sortes.api.internal.Text;
import org.sortes.gof.Ranker;
import org.sortes.gof.Ranking;

/**
 * A model of a whole table: a distribution for each column, and a copula that ties them. Its {@link
 * #recommended()} vector draws new rows like the table's. It is immutable.
 *
 * <pre>{@code
 * JointFit fit = JointFit.of(List.of("labour", "parts"), new double[][] {labour, parts});
 * double[] rows = fit.recommended().sampler(UniformSource.seeded(42)).sample(1000);
 * }</pre>
 *
 * @since 0.2.0
 */
public final class JointFit {
  private final List<Ranking> margins;
  private final CopulaRanking copulas;
  private final RandomVector recommended;

  private JointFit(List<String> names, List<Ranking> margins, CopulaRanking copulas) {
    this.margins = List.copyOf(margins);
    this.copulas = copulas;
    recommended =
        RandomVectors.joint(
            names, margins.stream().map(Ranking::recommended).toList(), copulas.closest().copula());
  }

  /**
   * Fits a table with every option at its default.
   *
   * @param names the name of each column, all different
   * @param columns from 2 to 100 arrays of equal length, in which NaN is a gap. Each margin uses
   *     all the values of its column. The copula uses the rows without a gap, at least 10.
   * @return the fit
   */
  public static JointFit of(List<String> names, double[][] columns) {
    return of(names, columns, Ranker.standard());
  }

  /**
   * Fits a table.
   *
   * @param names the name of each column, all different
   * @param columns as for {@link #of(List, double[][])}
   * @param ranker fits each column in turn; its seed and level also serve the copulas
   * @return the fit
   */
  public static JointFit of(List<String> names, double[][] columns, Ranker ranker) {
    CopulaRanking.completeRows(names, columns);
    List<Ranking> margins = new ArrayList<>();
    for (int j = 0; j < columns.length; j++) {
      try {
        margins.add(ranker.rank(Arrays.stream(columns[j]).filter(x -> !Double.isNaN(x)).toArray()));
      } catch (IllegalArgumentException unfit) {
        throw new IllegalArgumentException(
            "the column " + Text.quoted(names.get(j)) + ": " + unfit.getMessage(), unfit);
      }
    }
    return new JointFit(names, margins, CopulaRanking.of(names, columns, margins.get(0).seed()));
  }

  /** {@return the ranking of families for each column} */
  public List<Ranking> margins() {
    return margins;
  }

  /** {@return the ranking of copulas} */
  public CopulaRanking copulas() {
    return copulas;
  }

  /** {@return whether the check of the best copula has a p-value above the ranker's level} */
  public boolean copulaPasses() {
    return copulas.check().pValue() > margins.get(0).level();
  }

  /**
   * The model: each column's {@linkplain Ranking#recommended() recommended} distribution under its
   * name, tied by the best copula whether or not that passes its check.
   *
   * @return a {@code joint}, whose {@code toString()} is its spec
   */
  public RandomVector recommended() {
    return recommended;
  }

  /** Returns the spec of {@link #recommended()}. */
  @Override
  public String toString() {
    return recommended.toString();
  }
}

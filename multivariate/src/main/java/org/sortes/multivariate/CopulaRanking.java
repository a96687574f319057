package org.sortes.multivariate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.sortes.api.CopulaFamily;
import org.sortes.api.Providers;
import org.sortes.api.TestResult;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.Require;
import org.sortes.api.internal.Text;
import org.sortes.multivariate.vector.Joint;

/**
 * Every installed copula, fitted to a table and ranked by AIC, with a test of the winner. Only the
 * order of each column's values matters, so no margins are needed. It is immutable.
 *
 * <p>The parameters come from Kendall's &tau;, so that draws have the data's rank correlations.
 * What &tau; leaves open, such as the t's degrees of freedom, is by maximum likelihood on the
 * ranks.
 *
 * @since 0.2.0
 */
public final class CopulaRanking {
  /** The most columns that can be fitted. */
  public static final int MAX_COLUMNS = 100;

  private static final int LEAST_ROWS = 10;

  /** With this many rows the standard error of a tau is about 0.002. */
  private static final int MOST_ROWS = 100_000;

  private static final int MOST_VALUES = 1_000_000;

  /** Ties in fewer pairs of rows than this share move a tau by less than 1% of itself. */
  private static final double MANY_TIES = 0.01;

  /** Enough passes for the order of ties to settle, and enough to break a few. */
  private static final int SWEEPS = 60;

  private static final int FEW_SWEEPS = 2;

  private final int size;
  private final double[][] kendall;
  private final List<CopulaFit> fits = new ArrayList<>();
  private final Map<String, String> skipped = new TreeMap<>();
  private final List<String> notes = new ArrayList<>();
  private final TestResult check;

  private CopulaRanking(List<String> names, double[][] columns, long seed) {
    int[] complete = completeRows(names, columns);
    size = complete.length;
    int[] used = CopulaCheck.spread(size, Math.min(MOST_ROWS, MOST_VALUES / columns.length));
    if (used.length < size) {
      notes.add("the copulas are fitted to " + used.length + " evenly spaced rows of " + size);
    }
    Ranks[] ranks =
        Arrays.stream(columns)
            .map(x -> new Ranks(Arrays.stream(used).mapToDouble(k -> x[complete[k]]).toArray()))
            .toArray(Ranks[]::new);
    boolean tied = hasManyTies(names, ranks);
    kendall = Correlations.pairwise(ranks, Ranks::kendall);
    UniformSource source = UniformSource.seeded(seed);
    Ranks[] untied = Ties.broken(ranks, tied ? SWEEPS : FEW_SWEEPS, source);
    rank(
        tied
            ? new PseudoLikelihood(names, untied, Correlations.pairwise(untied, Ranks::kendall))
            : new PseudoLikelihood(names, ranks, kendall));
    check =
        CopulaCheck.of(
            Providers.copulas().get(closest().family()), closest().copula(), untied, source);
    if (columns.length > CopulaCheck.MOST_COLUMNS || used.length > CopulaCheck.MOST_ROWS) {
      notes.add(
          "the copula is checked on "
              + Math.min(columns.length, CopulaCheck.MOST_COLUMNS)
              + " columns and "
              + Math.min(used.length, CopulaCheck.MOST_ROWS)
              + " rows, evenly spaced");
    }
  }

  /**
   * Fits, ranks and checks.
   *
   * @param names the name of each column, for messages
   * @param columns from 2 to 100 arrays of equal length. NaN is a gap; rows with one are left out,
   *     and at least 10 must remain.
   * @param seed of the resamples, and of the order given to ties
   * @return the ranking
   */
  public static CopulaRanking of(List<String> names, double[][] columns, long seed) {
    return new CopulaRanking(names, columns, seed);
  }

  /** Checks the table's shape, and finds its rows without a gap. */
  static int[] completeRows(List<String> names, double[][] columns) {
    Require.whole("the number of columns", columns.length, 2, MAX_COLUMNS);
    Require.whole(
        "the number of names", Joint.checked(names).size(), columns.length, columns.length);
    for (double[] column : columns) {
      Require.whole("the length of a column", column.length, columns[0].length, columns[0].length);
    }
    int[] complete =
        IntStream.range(0, columns[0].length)
            .filter(row -> Arrays.stream(columns).noneMatch(column -> Double.isNaN(column[row])))
            .toArray();
    if (complete.length < LEAST_ROWS) {
      throw new IllegalArgumentException(
          "a copula needs at least "
              + LEAST_ROWS
              + " rows with a value in every column, but there are "
              + complete.length);
    }
    return complete;
  }

  private boolean hasManyTies(List<String> names, Ranks[] ranks) {
    List<String> tied = new ArrayList<>();
    for (int j = 0; j < ranks.length; j++) {
      if (ranks[j].isConstant()) {
        throw new IllegalArgumentException(
            "the column "
                + Text.quoted(names.get(j))
                + " has one value in all the rows that are used, so it cannot move with the others");
      }
      if (ranks[j].tiedShare() > MANY_TIES) {
        tied.add(Text.quoted(names.get(j)));
      }
    }
    if (!tied.isEmpty()) {
      notes.add(
          "the many ties in "
              + String.join(", ", tied)
              + " were put in a random order that agrees with the other columns; this favours the"
              + " gaussian copula where the data cannot tell");
    }
    return !tied.isEmpty();
  }

  private void rank(PseudoLikelihood likelihood) {
    for (CopulaFamily family : Providers.copulas().all()) {
      try {
        Optional<CopulaFit> fit = likelihood.fit(family);
        if (fit.isEmpty()) {
          skipped.put(family.id(), "it offers no member for these rank correlations");
        } else if (!Double.isFinite(fit.get().logLikelihood())) {
          skipped.put(family.id(), "its nearest member has no density at some of the rows");
        } else {
          fits.add(fit.get());
        }
      } catch (IllegalArgumentException | UnsupportedOperationException refusal) {
        skipped.put(family.id(), String.valueOf(refusal.getMessage()));
      }
    }
    fits.sort(Comparator.comparingDouble(CopulaFit::aic));
  }

  /** {@return the number of rows without a gap} */
  public int size() {
    return size;
  }

  /** {@return the data's Kendall's &tau;-b for each pair of columns, as a new matrix} */
  public double[][] kendall() {
    return Correlations.copyOf(kendall);
  }

  /** {@return the fitted copulas, from the least AIC up} */
  public List<CopulaFit> fits() {
    return Collections.unmodifiableList(fits);
  }

  /** {@return the fit with the lowest AIC, whether or not it passes the check} */
  public CopulaFit closest() {
    return fits.get(0);
  }

  /**
   * Whether the data could come from the best fit. It compares the counts of ranks in quadrants,
   * for each pair of columns, with those of up to 199 resamples, so the least p-value is 0.005.
   *
   * @return the test; a small p-value says that even the best copula does not fit
   */
  public TestResult check() {
    return check;
  }

  /** {@return the id of each family that could not be fitted, with the reason} */
  public Map<String, String> skipped() {
    return Collections.unmodifiableMap(skipped);
  }

  /** {@return sentences on what was done about ties and about a large table} */
  public List<String> notes() {
    return Collections.unmodifiableList(notes);
  }
}

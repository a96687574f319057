package org.sortes.gof;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.sortes.api.Distribution;
import org.sortes.api.internal.Require;
import org.sortes.distributions.estimation.Observations;

/**
 * Families fitted to one set of data, lowest AIC first, with valid tests of their fit and a
 * distribution to use. It is immutable.
 *
 * <pre>{@code
 * Ranking ranking = Ranking.of(values);
 * System.out.println(ranking.verdict());
 * Distribution model = ranking.recommended();
 * }</pre>
 *
 * <p>The first round tries the usual families. If none fits, a second tries shifts, mixtures, zero
 * inflation and flexible families. If none of those passes either, the last resort is a smoothed
 * copy of the data. A {@link Ranker} has the options.
 */
public final class Ranking {
  /**
   * How the data were taken and tested.
   *
   * @param data as the likelihoods took them
   * @param sample all or part of them, with their rounding, for the empirical distribution
   */
  record Setting(
      Observations data,
      Observations sample,
      CandidateTests tests,
      boolean counts,
      RankingOptions options) {}

  /** What the rounds found. There is a winner or a last resort. */
  record Outcome(
      List<Candidate> fits,
      Optional<Candidate> best,
      Optional<Distribution> lastResort,
      int rounds) {}

  record Remarks(
      Map<String, String> skipped,
      List<String> untried,
      List<String> notes,
      List<String> warnings) {}

  private final Setting setting;
  private final Outcome outcome;
  private final Remarks remarks;

  Ranking(Setting setting, Outcome outcome, Remarks remarks) {
    this.setting = setting;
    this.outcome = outcome;
    this.remarks = remarks;
  }

  /**
   * Fits, tests and ranks the usual families for such data.
   *
   * @param data finite observations, in the order in which they were made
   * @return the ranking
   * @throws IllegalArgumentException if no family can be fitted at all
   */
  public static Ranking of(double[] data) {
    return Ranker.standard().rank(data);
  }

  /**
   * Does the same for observations that may be censored, or have counts.
   *
   * @param data observations of any kinds
   * @return the ranking
   * @throws IllegalArgumentException if no family can be fitted at all
   * @since 0.2.0
   */
  public static Ranking of(Observations data) {
    return Ranker.standard().rank(data);
  }

  /** {@return the families and models that were fitted, lowest AIC first; at least one} */
  public List<Candidate> fits() {
    return outcome.fits();
  }

  /**
   * The family to use. In the first round it is, of those that pass their test, the one with the
   * lowest AIC, provided that is within 10 of the lowest of all. In the second it is the one with
   * the fewest parameters that passes, and of several such the one with the lowest AIC.
   *
   * @return the winner, or nothing if no family fits
   */
  public Optional<Candidate> best() {
    return outcome.best();
  }

  /**
   * The distribution to draw from.
   *
   * @return that of the {@linkplain #best() winner}, or else the {@linkplain #lastResort() last
   *     resort}
   * @since 0.2.0
   */
  public Distribution recommended() {
    return best().map(Candidate::distribution).or(this::lastResort).orElseThrow();
  }

  /**
   * A smoothed empirical distribution, for data that no family fits. It has a spec, keeps to the
   * natural bounds of the data, and extends their tails. It has passed no test.
   *
   * @return nothing if there is a winner
   * @since 0.2.0
   */
  public Optional<Distribution> lastResort() {
    return outcome.lastResort();
  }

  /**
   * The fit with the lowest AIC, whether or not it passes.
   *
   * @return the first of the {@link #fits()}
   * @since 0.2.0
   */
  public Candidate closest() {
    return fits().get(0);
  }

  /**
   * How far a fit is from the data: see {@link EmpiricalCdf#distance}. It uses at most 100,000
   * observations if there are more rows than that.
   *
   * @param fit one of the {@link #fits()}
   * @return the widest gap between the two distribution functions
   * @since 0.2.0
   */
  public double distance(Candidate fit) {
    return EmpiricalCdf.of(setting.sample()).distance(fit.distribution());
  }

  /**
   * Draws resamples as the tests of a fit do, for a band on a chart or a statistic of one's own.
   * Each has the {@linkplain #testedSize() tested size}, is rounded and censored as the data were,
   * and is fitted anew.
   *
   * @param <T> what is kept of a resample
   * @param fit one of the {@link #fits()}
   * @param count how many to draw, from 1 to 100,000,000
   * @param statistic gets a resample and its fitted distribution, on any of the ranker's threads
   * @return its results, in an order that the seed fixes, less the resamples that could not be
   *     fitted
   * @throws IllegalArgumentException if the tested part of the data cannot be fitted
   * @since 0.2.0
   */
  public <T> List<T> resample(
      Candidate fit, int count, BiFunction<Observations, Distribution, T> statistic) {
    Require.whole("count", count, 1, GoodnessOfFit.MAX_RESAMPLES);
    return setting.tests().resample(fit.fit(), count, statistic);
  }

  /**
   * How many rounds were held. There is no second if the families were chosen by the caller.
   *
   * @return 1 or 2
   * @since 0.2.0
   */
  public int rounds() {
    return outcome.rounds();
  }

  /** {@return for the spec of each family that is not among the fits, the reason} */
  public Map<String, String> skipped() {
    return Collections.unmodifiableMap(remarks.skipped());
  }

  /**
   * The installed plugin families that were passed over, because they do not ask to be tried.
   *
   * @return their ids; none if the families were chosen by the caller
   * @since 0.2.0
   */
  public List<String> pluginsNotTried() {
    return remarks.untried();
  }

  /**
   * Remarks on how the ranking was made: which likelihood was used and why, that there was a second
   * round, and which plugins were not tried.
   *
   * @return whole sentences
   * @since 0.2.0
   */
  public List<String> notes() {
    String plugins =
        "These plugins do not ask to be tried, and are fitted only when named: "
            + String.join(", ", pluginsNotTried())
            + ".";
    return Stream.concat(
            remarks.notes().stream(),
            pluginsNotTried().isEmpty() ? Stream.empty() : Stream.of(plugins))
        .toList();
  }

  /** {@return what puts the whole ranking in doubt, such as serial dependence} */
  public List<String> warnings() {
    return remarks.warnings();
  }

  /**
   * The data in the form that every family was fitted to.
   *
   * @return the observations, which have a step only if {@link #isRoundingInLikelihood()}
   * @since 0.2.0
   */
  public Observations observations() {
    return setting.data();
  }

  /**
   * The number of values, all of which were used for the estimates and the order.
   *
   * @return the greatest int if there are more; {@link #observations()} has the whole number
   */
  public int size() {
    return (int) Math.min(setting.data().size(), Integer.MAX_VALUE);
  }

  /** {@return the number of values in the tests; of large data they use a random part} */
  public int testedSize() {
    return (int) setting.tests().part().size();
  }

  /** {@return true if the data were taken as counts, and false if as measurements} */
  public boolean isCounts() {
    return setting.counts();
  }

  /** {@return the step to which measurements are rounded, as stated or as found in the data} */
  public OptionalDouble rounding() {
    return setting.sample().step();
  }

  /**
   * Tells whether the likelihoods take each rounded value as an interval. They do where taking it
   * as exact would rule a family out, or bias an estimate by over half its standard error.
   *
   * @return false if there is no {@link #rounding()}
   * @since 0.2.0
   */
  public boolean isRoundingInLikelihood() {
    return setting.data().step().isPresent();
  }

  /** {@return the p-value at or below which a family is rejected} */
  public double level() {
    return setting.options().level;
  }

  /**
   * The seed of the resamples.
   *
   * @return what {@link Ranker#withSeed} set
   * @since 0.2.0
   */
  public long seed() {
    return setting.options().seed;
  }

  /** {@return the conclusion, in a few plain sentences} */
  public String verdict() {
    return new Conclusion(this).verdict();
  }

  /** Returns the verdict, and a line for each fit, note and warning. */
  @Override
  public String toString() {
    return new Conclusion(this).summary();
  }
}

package org.sortes.gof;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sortes.distributions.estimation.Estimator;
import org.sortes.distributions.estimation.Observations;

/**
 * Looks for the simplest of the richer models that passes. They are taken in groups by the number
 * of their parameters, and the first group in which one passes is the last to be fitted.
 */
final class SecondRound {
  /** The most models of one group that are tested without one passing. */
  private static final int MAX_REJECTED = 4;

  private final CandidateTests tests;
  private final Observations data;
  private final List<Candidate> fits;
  private final Map<String, String> skipped;

  /** What the models are first fitted to: all the data, or the tested part if they are long. */
  private final Observations screened;

  private final boolean screensPart;

  /**
   * Takes the lists of the ranking, and adds to them.
   *
   * @param data as the likelihood takes them
   */
  SecondRound(
      Observations data, CandidateTests tests, List<Candidate> fits, Map<String, String> skipped) {
    this.data = data;
    this.tests = tests;
    this.fits = fits;
    this.skipped = skipped;
    screensPart = data.rows() > tests.part().size();
    screened = screensPart ? tests.part().rounded(data.step().orElse(0)) : data;
  }

  /**
   * Runs the round.
   *
   * @param leader the model of the first round with the lowest AIC, if that can be compared
   * @return the winner
   */
  Optional<Candidate> run(
      Collection<List<Estimator>> groups, Optional<Fit> leader, Progress progress) {
    double toBeat = leader.map(this::screenedAic).orElse(Double.POSITIVE_INFINITY);
    int index = 0;
    for (List<Estimator> group : groups) {
      Progress stage = progress.part(index++, groups.size());
      Optional<Candidate> winner = test(fit(group, stage.part(0, 2)), toBeat, stage.part(1, 2));
      if (winner.isPresent()) {
        return winner;
      }
    }
    return Optional.empty();
  }

  private double screenedAic(Fit fit) {
    return 2 * (fit.estimate().estimated().size() - screened.logLikelihood(fit.distribution()));
  }

  private List<Fit> fit(List<Estimator> group, Progress progress) {
    List<Fit> fitted = new ArrayList<>();
    for (int i = 0; i < group.size(); i++) {
      fit(group.get(i), screened).ifPresent(fitted::add);
      progress.report(i + 1, group.size());
    }
    fitted.sort(Comparator.comparingDouble(Fit::aic));
    return fitted;
  }

  private Optional<Fit> fit(Estimator model, Observations observations) {
    try {
      return Optional.of(new Fit(Fit.nameOf(model), model, model.fit(observations)));
    } catch (IllegalArgumentException refusal) {
      skipped.put(model.toString(), Fit.reason(refusal));
      return Optional.empty();
    }
  }

  /** Tests a group in order of AIC, as far as its winner and those that are about as good. */
  private Optional<Candidate> test(List<Fit> group, double toBeat, Progress progress) {
    Optional<Candidate> winner = Optional.empty();
    double limit =
        group.isEmpty() ? 0 : Math.min(toBeat, group.get(0).aic()) + Conclusion.FAR_BEHIND;
    for (int i = 0; i < group.size(); i++) {
      Fit fit = group.get(i);
      Candidate candidate =
          fit.aic() <= limit && i < MAX_REJECTED
              ? tests.run(fit, 2, progress.part(i, group.size()))
              : tests.untested(fit, 2);
      Optional<Candidate> listed =
          screensPart ? onAllData(candidate, winner) : Optional.of(candidate);
      listed.ifPresent(fits::add);
      if (winner.isEmpty() && listed.isPresent() && candidate.passes()) {
        winner = listed;
        limit = screensPart ? Double.NEGATIVE_INFINITY : fit.aic() + Conclusion.CLOSE_BEHIND;
      }
    }
    return winner;
  }

  /** Only the winner is worth a fit to all of long data. */
  private Optional<Candidate> onAllData(Candidate candidate, Optional<Candidate> winner) {
    Estimator model = candidate.fit().estimator();
    if (winner.isEmpty() && candidate.passes()) {
      return fit(model, data).map(candidate::withFit);
    }
    skipped.put(
        model.toString(),
        (candidate.isRejected() ? "it is rejected" : "others do better")
            + " on the tested part of the data, so it was not fitted to them all");
    return Optional.empty();
  }
}

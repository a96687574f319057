package org.sortes.gof;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sortes.api.Distribution;
import org.sortes.api.internal.Require;
import org.sortes.distributions.estimation.Estimate;
import org.sortes.distributions.estimation.Estimator;
import org.sortes.distributions.estimation.Observations;
import org.sortes.gof.core.Subsample;
import org.sortes.gof.empirical.SmoothedEmpirical;

/** The making of one {@link Ranking}: the first round, the second, and the last resort. */
final class ModelSelection {
  /** Below this, tests pass nearly anything. */
  private static final int FEW_VALUES = 20;

  /** The empirical distribution of so many values is right to a few parts in a thousand. */
  private static final int MAX_EMPIRICAL = 100_000;

  private final Observations asGiven;
  private final RankingOptions options;
  private final Resolution resolution;
  private final Map<String, String> skipped = new LinkedHashMap<>();
  private final List<Estimator> refused = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final List<Candidate> fits = new ArrayList<>();
  private boolean counts;

  /** The data with their rounding. */
  private Observations recorded;

  /** The data as every likelihood takes them: with their rounding only if it matters. */
  private Observations data;

  ModelSelection(Observations observations, RankingOptions options) {
    Require.whole("the number of values", observations.size(), 2, Long.MAX_VALUE);
    this.options = options;
    asGiven = options.rounding == null ? observations : observations.rounded(options.rounding);
    if (asGiven.step().isPresent() && Boolean.TRUE.equals(options.counts)) {
      throw new IllegalArgumentException("a rounding applies to measurements, not to counts");
    }
    data = observations.rounded(0);
    recorded = data;
    resolution = new Resolution(data);
  }

  private boolean isRoundingStated() {
    return options.rounding != null || asGiven.step().isPresent();
  }

  Ranking run() {
    boolean usual = options.families.isEmpty();
    Progress whole = Progress.whole(options.progress);
    Progress first = usual ? whole.part(0, 2) : whole;
    List<Fit> fitted = fitFirstRound(first.part(0, 2));
    CandidateTests tests = new CandidateTests(recorded, counts, options);
    fitted.forEach(tests::requireSupport);
    for (Fit fit : fitted) {
      fits.add(tests.run(fit, 1, first.part(1, 2).part(fits.size(), fitted.size())));
    }
    Optional<Candidate> best = Conclusion.winner(fits);
    int rounds = best.isEmpty() && usual ? 2 : 1;
    if (rounds == 2) {
      best = secondRound(tests, whole.part(1, 2));
      fits.sort(Comparator.comparingDouble(candidate -> candidate.estimate().aic()));
    }
    Observations sample =
        recorded.rows() <= MAX_EMPIRICAL
            ? recorded
            : Subsample.of(recorded, MAX_EMPIRICAL, options.seed);
    Ranking.Outcome outcome =
        new Ranking.Outcome(
            List.copyOf(fits),
            best,
            best.isPresent() ? Optional.empty() : Optional.of(lastResort(sample)),
            rounds);
    Ranking.Remarks remarks =
        new Ranking.Remarks(
            skipped,
            usual ? Shortlist.silentPlugins() : List.of(),
            List.copyOf(notes),
            warnings(tests, best.orElse(fits.get(0))));
    whole.finish();
    return new Ranking(new Ranking.Setting(data, sample, tests, counts, options), outcome, remarks);
  }

  /** Settles the kind of the data and the likelihood, and returns the fits, lowest AIC first. */
  private List<Fit> fitFirstRound(Progress progress) {
    boolean stated = options.counts != null || asGiven.step().isPresent();
    boolean guess =
        options.counts != null ? options.counts : !isRoundingStated() && resolution.looksCounted();
    counts = guess;
    List<Estimator> families =
        options.families.isEmpty() ? new Shortlist(guess, skipped).firstRound() : options.families;
    List<Fit> fitted = fit(families, progress.part(0, 2));
    // Families that are all of the other kind say what the data are better than a guess does.
    if (!stated && !options.families.isEmpty() && fitted.stream().noneMatch(this::isOfKind)) {
      counts = !guess && !fitted.isEmpty();
    }
    if (!counts) {
      recorded = isRoundingStated() ? asGiven : data.rounded(resolution.step().orElse(0));
    }
    if (recorded.step().isPresent()) {
      // Zeros that are real rightly rule out the usual families of positive values.
      boolean realZeros = resolution.hasAtomAtZero(recorded.step().getAsDouble());
      Optional<String> harm =
          RoundingEffect.of(
              recorded,
              fitted.stream().filter(this::isOfKind).findFirst(),
              realZeros && options.families.isEmpty() ? List.of() : refused);
      if (harm.isPresent()) {
        notes.add(
            "Each value stands for the interval that rounds to it, in every likelihood: taken as"
                + " exact, "
                + harm.get()
                + ".");
        data = recorded;
        fitted = fit(families, progress.part(1, 2));
      }
    }
    return comparable(fitted);
  }

  private boolean isOfKind(Fit fit) {
    return fit.distribution().isDiscrete() == counts;
  }

  private List<Fit> fit(List<Estimator> families, Progress progress) {
    refused.forEach(family -> skipped.remove(family.toString()));
    refused.clear();
    List<Fit> fitted = new ArrayList<>();
    for (Estimator family : families) {
      try {
        fitted.add(new Fit(Fit.nameOf(family), family, family.fit(data)));
      } catch (IllegalArgumentException refusal) {
        Optional<Fit> moved = fromZero(family);
        moved.ifPresent(fitted::add);
        if (moved.isEmpty()) {
          skipped.put(family.toString(), Fit.reason(refusal));
          refused.add(family);
        }
      }
      progress.report(fitted.size() + refused.size(), families.size());
    }
    fitted.sort(Comparator.comparingDouble(Fit::aic));
    return fitted;
  }

  /** A usual family that starts at 1 is moved down for counts that hold a 0. */
  private Optional<Fit> fromZero(Estimator family) {
    if (!counts || !options.families.isEmpty() || resolution.count(x -> x == 0) == 0) {
      return Optional.empty();
    }
    Estimator moved = Shortlist.fromZero(family);
    try {
      Estimate estimate = moved.fit(data);
      return estimate.distribution().lowerBound() == 0
          ? Optional.of(new Fit(family.family(), moved, estimate))
          : Optional.empty();
    } catch (IllegalArgumentException noBetter) {
      return Optional.empty();
    }
  }

  /** The fits whose likelihoods are in one unit. The others are skipped. */
  private List<Fit> comparable(List<Fit> fitted) {
    boolean atoms = fitted.stream().anyMatch(fit -> isOfKind(fit) && hasAtomOnData(fit));
    List<Fit> kept = new ArrayList<>();
    for (Fit fit : fitted) {
      if (!isOfKind(fit)) {
        skipped.put(
            fit.estimator().toString(),
            "the data are taken as "
                + (counts ? "counts" : "measurements")
                + ", and the likelihood of a density cannot be ranked with that of a mass");
      } else if (atoms && !hasAtomOnData(fit)) {
        skipForAtoms(fit);
      } else {
        kept.add(fit);
      }
    }
    if (kept.isEmpty()) {
      throw new IllegalArgumentException(
          skipped.entrySet().stream()
              .limit(3)
              .map(entry -> entry.getKey() + ": " + entry.getValue())
              .collect(Collectors.joining("; ", "no family can be fitted (", ")")));
    }
    return kept;
  }

  /** Tells whether the likelihood takes a mass for some values, and a density for the rest. */
  private boolean hasAtomOnData(Fit fit) {
    Distribution model = fit.distribution();
    return model.kind() == Distribution.Kind.MIXED
        && data.step().isEmpty()
        && resolution.count(x -> model.mass(x) > 0) > 0;
  }

  private void skipForAtoms(Fit fit) {
    skipped.put(
        fit.estimator().toString(),
        "it has no mass on the value that the data repeat, so its likelihood cannot be ranked with"
            + " that of a model that has");
  }

  private Optional<Candidate> secondRound(CandidateTests tests, Progress progress) {
    notes.add(
        "As no usual family fits, a second round tried richer models, the simplest first. Those"
            + " that were too far behind to win were not tested.");
    Shortlist shortlist = new Shortlist(counts, skipped);
    long zeros = resolution.count(x -> x == 0);
    boolean densities = !counts && data.step().isEmpty();
    // A mass on exact zeros and a density there are in different units, so only one kind is listed.
    if (densities && zeros > 1) {
      List<Candidate> inflated = new ArrayList<>();
      Optional<Candidate> best =
          new SecondRound(data, tests, inflated, skipped)
              .run(shortlist.secondRound(true, false), Optional.empty(), progress.part(0, 2));
      // Any continuous cdf misses a jump by half its height, and ks rejects a miss of 1/sqrt n.
      double jump = (double) zeros / (double) data.size();
      boolean needsAtom =
          resolution.hasAtomAtZero(recorded.step().orElse(0))
              && jump * Math.sqrt((double) tests.part().size()) > 2;
      if (best.isPresent() || (needsAtom && !inflated.isEmpty())) {
        fits.forEach(candidate -> skipForAtoms(candidate.fit()));
        fits.clear();
        fits.addAll(inflated);
      } else {
        inflated.forEach(
            fit ->
                skipped.put(
                    fit.family(),
                    "no model with a mass at 0 passes, and its likelihood cannot be ranked with"
                        + " that of a density"));
      }
      if (best.isPresent() || needsAtom) {
        return best;
      }
    }
    return new SecondRound(data, tests, fits, skipped)
        .run(
            shortlist.secondRound(zeros > 0 && !densities, true),
            Optional.of(fits.get(0).fit()),
            densities && zeros > 1 ? progress.part(1, 2) : progress);
  }

  /** The natural bounds are 0 for data of one sign, 1 for shares, and 100 for percentages. */
  private Distribution lastResort(Observations sample) {
    Observations exact = data.rounded(0);
    DoubleSummaryStatistics ends = new DoubleSummaryStatistics();
    IntStream.range(0, exact.rows())
        .forEach(
            row -> {
              ends.accept(exact.upper(row));
              ends.accept(Double.isFinite(exact.lower(row)) ? exact.lower(row) : exact.upper(row));
            });
    double min = ends.getMin();
    double max = ends.getMax();
    double upper = Double.POSITIVE_INFINITY;
    if (max <= 0) {
      upper = 0;
    } else if (min >= 0 && max <= 1) {
      upper = 1;
    } else if (min >= 0 && max <= 100 && isCrowdedBelow(100, max)) {
      upper = 100;
    }
    return SmoothedEmpirical.of(sample, counts, min >= 0 ? 0 : Double.NEGATIVE_INFINITY, upper);
  }

  /**
   * Tells whether several values come so close to a limit that a free tail would have passed it.
   */
  private boolean isCrowdedBelow(double limit, double max) {
    double[] sorted = resolution.sortedPart();
    return sorted.length >= FEW_VALUES
        && limit - max <= (max - sorted[sorted.length - 10]) / 3
        && resolution.count(x -> x > 0.95 * limit) >= 5;
  }

  private List<String> warnings(CandidateTests tests, Candidate featured) {
    List<String> warnings = new ArrayList<>();
    SerialDependence.warning(data, resolution.sortedPart()).ifPresent(warnings::add);
    if (recorded.step().isPresent()) {
      new Resolution(tests.part())
          .heaping(recorded.step().getAsDouble(), featured.distribution())
          .ifPresent(warnings::add);
    }
    resolution.pileAtMaximum().ifPresent(warnings::add);
    long open =
        data.count(Observations.Kind.LEFT_CENSORED) + data.count(Observations.Kind.RIGHT_CENSORED);
    if (data.size() < FEW_VALUES) {
      warnings.add("with only " + data.size() + " values, even a wrong family is seldom rejected");
    } else if (open < data.size() && data.size() - open < FEW_VALUES) {
      warnings.add(
          "with only %s values that are not censored, even a wrong family is seldom rejected"
              .formatted(data.size() - open));
    }
    if (1.0 / (tests.resamples() + 1) > options.level) {
      warnings.add(
          "with " + tests.resamples() + " resamples no simulated p-value can reach the level");
    }
    return List.copyOf(warnings);
  }
}

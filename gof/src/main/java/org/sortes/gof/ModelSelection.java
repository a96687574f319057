package org.sortes.gof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sortes.api.FitTest;
import org.sortes.api.UniformSource;
import org.sortes.api.internal.Require;
import org.sortes.distributions.estimation.Estimate;
import org.sortes.distributions.estimation.Estimator;

/** The making of one {@link Ranking}. */
final class ModelSelection {
  private static final String FOR_MEASUREMENTS =
      "normal lognormal exponential gamma weibull log-logistic logistic student-t gumbel gev"
          + " pareto beta uniform";
  private static final String FOR_COUNTS = "poisson geometric negative-binomial discrete-uniform";

  /**
   * The geometric distribution counts trials, from 1. Counts that hold a 0 get that of the
   * failures.
   */
  private static final String GEOMETRIC_FROM_ZERO = "affine(geometric, shift=-1)";

  /** These ids alone would not say what was fitted. */
  private static final Set<String> WRAPPERS = Set.of("affine", "truncate");

  /** Below this, tests pass nearly anything. */
  private static final int FEW_VALUES = 20;

  /** The stream that picks the tested part, apart from the user's and from the resamples'. */
  private static final long PART_STREAM = Long.MAX_VALUE - 2;

  /** The units of progress for the fit of one family, and again for its test. */
  private static final int UNITS = 100;

  private record Entry(Estimator estimator, Estimate estimate) {
    boolean isDiscrete() {
      return estimate.distribution().isDiscrete();
    }
  }

  private final double[] data;
  private final RankingOptions options;
  private final Map<String, String> skipped = new LinkedHashMap<>();
  private final List<String> warnings = new ArrayList<>();
  private int done;
  private int total;

  ModelSelection(double[] data, RankingOptions options) {
    Require.whole("the number of values", data.length, 2, Integer.MAX_VALUE);
    for (int i = 0; i < data.length; i++) {
      if (!Double.isFinite(data[i])) {
        throw Require.outside("data[" + i + "]", data[i], "finite");
      }
    }
    if (options.rounding != null && Boolean.TRUE.equals(options.counts)) {
      throw new IllegalArgumentException("a rounding applies to measurements, not to counts");
    }
    this.data = data;
    this.options = options;
  }

  Ranking run() {
    boolean stated = options.counts != null || options.rounding != null;
    boolean guess = stated ? Boolean.TRUE.equals(options.counts) : Resolution.looksCounted(data);
    List<Entry> fitted = fit(options.families.isEmpty() ? usual(guess) : options.families);
    // Families that are all of the other kind say what the data are better than a guess does.
    boolean stands = stated || fitted.stream().anyMatch(entry -> entry.isDiscrete() == guess);
    boolean counts = stands ? guess : !guess;
    List<Entry> entries = ofKind(fitted, counts);
    OptionalDouble rounding = counts ? OptionalDouble.empty() : rounding();
    double[] part = part();
    int resamples = resamples(part.length);

    done = total - UNITS * entries.size();
    List<Candidate> fits = new ArrayList<>();
    for (Entry entry : entries) {
      fits.add(test(entry, part, rounding, resamples));
      advance();
    }

    SerialDependence.warning(data).ifPresent(warnings::add);
    if (rounding.isPresent()) {
      Resolution.heaping(part, rounding.getAsDouble(), fits.get(0).distribution())
          .ifPresent(warnings::add);
    }
    if (data.length < FEW_VALUES) {
      warnings.add("with only " + data.length + " values, even a wrong family is seldom rejected");
    }
    if (1.0 / (resamples + 1) > options.level) {
      warnings.add("with " + resamples + " resamples no simulated p-value can reach the level");
    }
    return new Ranking(
        new Ranking.Setting(data.length, part.length, counts, rounding, options.level),
        fits,
        skipped,
        warnings);
  }

  private List<Estimator> usual(boolean counts) {
    boolean fromZero = counts && Arrays.stream(data).anyMatch(x -> x == 0);
    return Stream.of((counts ? FOR_COUNTS : FOR_MEASUREMENTS).split(" "))
        .map(id -> fromZero && id.equals("geometric") ? GEOMETRIC_FROM_ZERO : id)
        .map(Estimator::of)
        .toList();
  }

  private List<Entry> fit(List<Estimator> families) {
    total = 2 * UNITS * families.size();
    List<Entry> entries = new ArrayList<>();
    for (Estimator family : families) {
      try {
        entries.add(new Entry(family, family.fit(data)));
      } catch (IllegalArgumentException e) {
        Throwable cause = e.getCause() == null ? e : e.getCause();
        skipped.put(family.toString(), String.valueOf(cause.getMessage()));
      }
      advance();
    }
    return entries;
  }

  private void advance() {
    done += UNITS;
    options.progress.accept(done, total);
  }

  /** The entries that suit the data, lowest AIC first. */
  private List<Entry> ofKind(List<Entry> fitted, boolean counts) {
    List<Entry> entries = new ArrayList<>();
    for (Entry entry : fitted) {
      if (entry.isDiscrete() == counts) {
        entries.add(entry);
      } else {
        skipped.put(
            entry.estimator().toString(),
            "the data are taken as "
                + (counts ? "counts" : "measurements")
                + ", and the likelihood of a density cannot be ranked with that of a mass");
      }
    }
    if (entries.isEmpty()) {
      throw new IllegalArgumentException(
          skipped.entrySet().stream()
              .limit(3)
              .map(entry -> entry.getKey() + ": " + entry.getValue())
              .collect(Collectors.joining("; ", "no family can be fitted (", ")")));
    }
    entries.sort(Comparator.comparingDouble(entry -> entry.estimate().aic()));
    return entries;
  }

  private OptionalDouble rounding() {
    Double stated = options.rounding;
    if (stated == null) {
      return Resolution.step(data);
    }
    return stated > 0 ? OptionalDouble.of(stated) : OptionalDouble.empty();
  }

  /** One short of a multiple of 200, which makes the usual levels exact. */
  private int resamples(int size) {
    Integer stated = options.resamples;
    return stated != null ? stated : 200 * Math.max(1, Math.min(5, 5000 / size)) - 1;
  }

  /** All the data, or a simple random sample of them: Knuth's algorithm S. */
  private double[] part() {
    if (data.length <= options.testSize) {
      return data;
    }
    UniformSource source = UniformSource.seeded(options.seed).stream(PART_STREAM);
    double[] part = new double[options.testSize];
    for (int i = 0, taken = 0; taken < part.length; i++) {
      if (source.nextDouble() * (data.length - i) < part.length - taken) {
        part[taken++] = data[i];
      }
    }
    return part;
  }

  private String name(Estimator estimator) {
    if (!WRAPPERS.contains(estimator.family())) {
      return estimator.family();
    }
    return options.families.isEmpty() ? "geometric" : estimator.toString();
  }

  private Candidate test(Entry entry, double[] part, OptionalDouble rounding, int resamples) {
    for (FitTest test : options.tests) {
      if (!test.supports(entry.estimate().distribution())) {
        throw new IllegalArgumentException(
            "the test " + test.id() + " does not apply to " + entry.estimator().family());
      }
    }
    GoodnessOfFit plain =
        GoodnessOfFit.against(entry.estimator())
            .withTests(options.tests)
            .withSeed(options.seed)
            .withResamples(resamples)
            .withParallel(options.parallel)
            .withProgress(
                (now, all) ->
                    options.progress.accept(done + (int) ((long) UNITS * now / all), total));
    GoodnessOfFit plan = rounding.isPresent() ? plain.withRounding(rounding.getAsDouble()) : plain;
    String family = name(entry.estimator());
    try {
      // Counts often fill too few cells for the chi-squared distribution, while simulation always
      // holds.
      Assessment found = (entry.isDiscrete() ? plan.withSimulation() : plan).test(part);
      return new Candidate(
          family, entry.estimate(), found.results(), found.warnings(), options.level);
    } catch (IllegalArgumentException e) {
      List<String> why = List.of("not tested: " + e.getMessage());
      return new Candidate(family, entry.estimate(), List.of(), why, options.level);
    }
  }
}

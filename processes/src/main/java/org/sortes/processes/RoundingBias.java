package org.sortes.processes;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.sortes.api.UniformSource;

/**
 * Corrects an estimate from rounded times by the iterated bootstrap (Kuk 1995), a kind of indirect
 * inference. Spreading the times over their intervals blurs clusters and regular gaps. So events
 * are simulated from the present guess and fitted twice, exact and blurred; the next guess is the
 * estimate less the median difference. As the two fits see the same events, the noise of the
 * correction vanishes with the step.
 */
final class RoundingBias {
  /** The guesses of the second half of the rounds are averaged. */
  private static final int ROUNDS = 12;

  private static final int LEAST_PAIRS = 3;
  private static final int MOST_PAIRS = 9;
  private static final int EVENTS_A_ROUND = 30_000;

  /** A first correction below this share of every estimate ends the rounds. */
  private static final double NEGLIGIBLE = 1e-3;

  /** A correction by more than this factor says that the rounding hides what is estimated. */
  private static final double DOUBTFUL = 2;

  private static final int MAX_HALVINGS = 8;

  private record Pair(Map<String, Double> exact, Map<String, Double> blurred) {}

  private final Map<String, Double> plain;
  private final ProcessFitting fitting;
  private final RoundedTimes observed;
  private final UniformSource source;

  private RoundingBias(
      Map<String, Double> plain,
      ProcessFitting fitting,
      RoundedTimes observed,
      UniformSource source) {
    this.plain = plain;
    this.fitting = fitting;
    this.observed = observed;
    this.source = source;
  }

  /** {@code estimate} is that of the observed events, spread over their intervals. */
  static ProcessEstimate removed(
      ProcessEstimate estimate, ProcessFitting fitting, RoundedTimes events, UniformSource source) {
    Map<String, Double> plain = estimate.estimates();
    if (plain.isEmpty()) {
      return estimate;
    }
    RoundingBias bias = new RoundingBias(plain, fitting, events, source);
    List<Map<String, Double>> guesses = new ArrayList<>(List.of(plain));
    for (int round = 0; round < ROUNDS; round++) {
      List<Pair> pairs = bias.simulate(guesses.get(round));
      if (pairs.isEmpty()) {
        return estimate
            .withStandardErrors(Map.of())
            .withWarning(
                "the estimates are not corrected for rounding: no resample could be fitted");
      }
      Map<String, Double> aim = bias.each(name -> bias.corrected(name, pairs));
      if (round == 0 && bias.isWithin(aim, 1 + NEGLIGIBLE)) {
        return estimate;
      }
      guesses.add(bias.validTowards(aim, guesses.get(round)));
    }
    List<Map<String, Double>> late = guesses.subList(ROUNDS / 2 + 1, ROUNDS + 1);
    Map<String, Double> mean =
        bias.each(name -> late.stream().mapToDouble(g -> value(g, name)).sum() / late.size());
    Map<String, Double> settled = bias.validTowards(mean, guesses.get(ROUNDS));
    ProcessEstimate corrected = estimate.movedTo(fitting.process(settled), settled);
    return bias.isRough(settled)
        ? corrected.withWarning(
            "the rounding is coarse for this model: allowing for it more than doubles or halves an"
                + " estimate, so the estimates and the p-values are rough")
        : corrected;
  }

  private List<Pair> simulate(Map<String, Double> guess) {
    EventProcess model = fitting.process(guess);
    int count = Math.max(LEAST_PAIRS, Math.min(MOST_PAIRS, EVENTS_A_ROUND / observed.size()));
    List<Pair> pairs = new ArrayList<>();
    for (int tried = 0; pairs.size() < count && tried < 3 * count; tried++) {
      Resample exact =
          Resample.of(model, observed.size(), observed.from(), observed.until(), source);
      Resample blurred = exact.blurred(observed, source);
      try {
        pairs.add(new Pair(fit(exact), fit(blurred)));
      } catch (IllegalArgumentException | ArithmeticException noEstimate) {
        // Left out, as the observed events would have been.
      }
    }
    return pairs;
  }

  private Map<String, Double> fit(Resample resample) {
    return ProcessEstimator.checked(fitting, resample.times, observed.from(), resample.until)
        .estimates();
  }

  /** A parameter that is positive throughout is corrected by a factor, and any other by a shift. */
  private double corrected(String name, List<Pair> pairs) {
    double estimate = value(plain, name);
    if (estimate > 0
        && pairs.stream().allMatch(p -> value(p.exact, name) > 0 && value(p.blurred, name) > 0)) {
      return estimate * median(pairs, p -> value(p.exact, name) / value(p.blurred, name));
    }
    return estimate + median(pairs, p -> value(p.exact, name) - value(p.blurred, name));
  }

  private static double median(List<Pair> pairs, ToDoubleFunction<Pair> measure) {
    double[] sorted = pairs.stream().mapToDouble(measure).sorted().toArray();
    return sorted[(sorted.length - 1) / 2] / 2 + sorted[sorted.length / 2] / 2;
  }

  /** The aim, or if that gives no process, a point between it and values that do. */
  private Map<String, Double> validTowards(Map<String, Double> aim, Map<String, Double> valid) {
    for (int halvings = 0; halvings <= MAX_HALVINGS; halvings++) {
      double share = Math.scalb(1.0, -halvings);
      Map<String, Double> trial =
          each(name -> share * value(aim, name) + (1 - share) * value(valid, name));
      try {
        fitting.process(trial);
        return trial;
      } catch (IllegalArgumentException outsideItsRange) {
        // A shorter move is tried next.
      }
    }
    return valid;
  }

  private boolean isWithin(Map<String, Double> guess, double factor) {
    return plain.keySet().stream().allMatch(name -> isWithin(guess, name, factor));
  }

  private boolean isWithin(Map<String, Double> guess, String name, double factor) {
    double ratio = value(guess, name) / value(plain, name);
    return value(guess, name) == value(plain, name) || (ratio <= factor && ratio >= 1 / factor);
  }

  /** A parameter of either sign, such as a mean of logarithms, has no scale to be judged by. */
  private boolean isRough(Map<String, Double> guess) {
    return plain.keySet().stream()
        .anyMatch(n -> value(plain, n) > 0 && value(guess, n) > 0 && !isWithin(guess, n, DOUBTFUL));
  }

  private Map<String, Double> each(ToDoubleFunction<String> valueOf) {
    Map<String, Double> values = new LinkedHashMap<>();
    plain.keySet().forEach(name -> values.put(name, valueOf.applyAsDouble(name)));
    return values;
  }

  private static double value(Map<String, Double> values, String name) {
    return Objects.requireNonNull(values.get(name), name);
  }
}

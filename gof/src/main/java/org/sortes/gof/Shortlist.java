package org.sortes.gof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.sortes.api.Family;
import org.sortes.api.Providers;
import org.sortes.api.Spec;
import org.sortes.distributions.estimation.Estimator;
import org.sortes.distributions.estimation.Fitting;

/** The models that the installed families ask a ranking to try, for one kind of data. */
final class Shortlist {
  private final Fitting.Data kind;
  private final Map<String, String> skipped;

  /** Takes the map to which it adds any model that a plugin asks for but has misstated. */
  Shortlist(boolean counts, Map<String, String> skipped) {
    kind = counts ? Fitting.Data.COUNTS : Fitting.Data.MEASUREMENTS;
    this.skipped = skipped;
  }

  /** The ids of the plugins that ask to be tried on no data at all. */
  static List<String> silentPlugins() {
    return Providers.families().plugins().stream()
        .filter(family -> Arrays.stream(Fitting.Data.values()).noneMatch(d -> asks(family, d)))
        .map(Family::id)
        .toList();
  }

  private static boolean asks(Family family, Fitting.Data kind) {
    return Arrays.stream(Fitting.Round.values())
        .anyMatch(round -> !Fitting.candidates(family, kind, round).isEmpty());
  }

  List<Estimator> firstRound() {
    return estimators(Fitting.Round.FIRST, spec -> true);
  }

  /**
   * The models of the second round, in groups by the number of their parameters, fewest first.
   *
   * @param inflated whether to include those that add zeros
   * @param others whether to include the rest
   */
  Collection<List<Estimator>> secondRound(boolean inflated, boolean others) {
    String inflation = builtIn("zero-inflated").id();
    return estimators(Fitting.Round.SECOND, spec -> spec.id().equals(inflation) ? inflated : others)
        .stream()
        .collect(
            Collectors.groupingBy(e -> e.estimated().size(), TreeMap::new, Collectors.toList()))
        .values();
  }

  private List<Estimator> estimators(Fitting.Round round, Predicate<Spec> wanted) {
    Providers<Family> installed = Providers.families();
    Set<Spec> specs = new LinkedHashSet<>();
    installed.all().forEach(family -> specs.addAll(Fitting.candidates(family, kind, round)));
    for (Family family : installed.shadowed().values()) {
      Fitting.candidates(family, kind, round).forEach(s -> specs.add(unshadowed(s, family.id())));
    }
    List<Estimator> estimators = new ArrayList<>();
    for (Spec spec : specs.stream().filter(wanted).toList()) {
      try {
        estimators.add(Estimator.of(spec));
      } catch (IllegalArgumentException misstated) {
        skipped.put(spec.toString(), String.valueOf(misstated.getMessage()));
      }
    }
    return estimators;
  }

  /** A built-in family means itself by its id, even where a plugin has taken that. */
  private static Spec unshadowed(Spec spec, String id) {
    String asFamily = "(?<![\\w.-])" + Pattern.quote(id) + "(?![\\w.=-])";
    return Spec.parse(spec.toString().replaceAll(asFamily, builtIn(id).id()));
  }

  /** A family of counts that starts at 1, moved to start at 0: it counts failures, not trials. */
  static Estimator fromZero(Estimator family) {
    return Estimator.of(
        builtIn("affine").withOperand(Spec.parse(family.toString())).with("shift", -1));
  }

  private static Spec builtIn(String id) {
    return Spec.of(Providers.families().builtInName(id));
  }
}

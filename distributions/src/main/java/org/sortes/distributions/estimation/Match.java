package org.sortes.distributions.estimation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Providers;
import org.sortes.api.Spec;
import org.sortes.api.internal.Require;
import org.sortes.api.internal.Text;

/**
 * The member of a family that has given percentiles or moments. It is immutable. Its spec is {@code
 * match(FAMILY, p10=..., median=..., mean=..., sd=...)}.
 *
 * <pre>{@code
 * Distribution latency = Match.of("lognormal").median(20).percentile(99, 250).distribution();
 * Distribution task = Match.of("pert(min=0)").median(10).percentile(90, 18).distribution();
 * }</pre>
 *
 * <p>It takes one condition for each parameter that is not given. Parameters that have a default
 * keep it, unless they are marked {@code ?} or there are conditions for all of them. The result
 * meets each condition to nine digits or better, and a near miss is refused.
 *
 * <p>Many members of a discrete family share a percentile. The one that is given has the level as
 * near as it can to the middle of that value's probability.
 *
 * @since 0.2.0
 */
public final class Match {
  private static final int MAX_CONDITIONS = 8;

  private final Family family;
  private final Spec spec;
  private final List<Condition> conditions;

  private Match(Family family, Spec spec, List<Condition> conditions) {
    this.family = family;
    this.spec = spec;
    this.conditions = conditions;
  }

  /**
   * Starts from an installed family.
   *
   * @param spec the family with any parameters that are held, such as {@code gamma}, {@code
   *     pert(min=0)} or {@code truncate(normal, lower=0)}
   * @return a match without conditions
   */
  public static Match of(String spec) {
    return of(Spec.parse(spec));
  }

  /**
   * Starts from a spec that is already parsed.
   *
   * @param spec the family with any parameters that are held
   * @return a match without conditions
   */
  public static Match of(Spec spec) {
    // Each member that is tried would solve the inner match anew.
    if (spec.toString().matches("(?s)(.*[ (=.])?match\\(.*")) {
      throw new IllegalArgumentException(
          "a match cannot stand inside a match; write the spec that the inner one gives");
    }
    return new Match(Providers.families().resolve(spec), spec, List.of());
  }

  /**
   * Starts from a family that need not be installed.
   *
   * @param family the family
   * @return a match without conditions
   */
  public static Match of(Family family) {
    return new Match(family, Spec.of(family.id()), List.of());
  }

  /**
   * Asks for a percentile.
   *
   * @param percent between 0 and 100, such as 99.9
   * @param value the quantile at that level
   * @return a new match
   */
  public Match percentile(double percent, double value) {
    BigDecimal exact = new BigDecimal(Text.of(Require.finite("percent", percent)));
    return with(Condition.percentile("p" + exact.toPlainString(), exact, value));
  }

  /**
   * Asks for a median.
   *
   * @param value the 50th percentile
   * @return a new match
   */
  public Match median(double value) {
    return with(Condition.percentile("median", BigDecimal.valueOf(50), value));
  }

  /**
   * Asks for a mean.
   *
   * @param value a finite number
   * @return a new match
   */
  public Match mean(double value) {
    return with(Condition.moment("mean", value));
  }

  /**
   * Asks for a standard deviation.
   *
   * @param value a positive number
   * @return a new match
   */
  public Match sd(double value) {
    return with(Condition.moment("sd", value));
  }

  /**
   * Asks for a variance.
   *
   * @param value a positive number
   * @return a new match
   */
  public Match variance(double value) {
    return with(Condition.moment("variance", value));
  }

  private Match with(Condition added) {
    Require.whole("the number of conditions", conditions.size() + 1, 1, MAX_CONDITIONS);
    for (Condition other : conditions) {
      if (other.repeats(added)) {
        throw new IllegalArgumentException(other + " and " + added + " state the same thing twice");
      }
      double rise = added.below() - other.below() + (other.above() - added.above());
      if (Math.signum(rise) * Math.signum(added.value() - other.value()) <= 0) {
        throw new IllegalArgumentException(
            "the percentiles are out of order: "
                + (rise > 0
                    ? other + " must be below " + added
                    : added + " must be below " + other));
      }
    }
    List<Condition> all = new ArrayList<>(conditions);
    all.add(added);
    // The result must not depend on the order in which they were stated.
    all.sort(Comparator.comparingDouble(Condition::below).thenComparing(Condition::name));
    return new Match(family, spec, List.copyOf(all));
  }

  /**
   * Finds the member.
   *
   * @return an ordinary member of the family, which prints as its plain spec
   * @throws IllegalArgumentException with the reason, if there are too few or too many conditions,
   *     they leave a parameter open, or no member that meets them is found
   */
  public Distribution distribution() {
    Model all = Model.of(family, spec);
    Model required = Model.of(family, withDefaults());
    int count = conditions.size();
    Model model = count >= all.estimated().size() ? all : required;
    if (count == 0 || count != model.estimated().size()) {
      throw miscounted(count > all.estimated().size() ? all : required, all);
    }
    MatchSearch search = new MatchSearch(model, conditions);
    Distribution found = search.find();
    if (found == null) {
      throw outOfReach(search);
    } else if (search.undecided) {
      throw new IllegalArgumentException(
          listed(conditions)
              + " do not decide the parameters of "
              + spec
              + ": many members have them, such as "
              + found
              + ". Change a condition, or give a parameter");
    }
    return found;
  }

  private Spec withDefaults() {
    Spec held = spec;
    for (Parameter parameter : family.parameters()) {
      boolean given =
          spec.has(parameter.name()) || parameter.alternative().filter(spec::has).isPresent();
      if (!given && parameter.defaultValue().isPresent()) {
        held = held.with(parameter.name(), parameter.defaultValue().getAsDouble());
      }
    }
    return held;
  }

  private IllegalArgumentException miscounted(Model model, Model all) {
    List<String> names = model.estimated();
    boolean between =
        conditions.size() < all.estimated().size() && all.estimated().size() > names.size();
    if (between && conditions.size() >= names.size()) {
      names = all.estimated();
    }
    boolean many = conditions.size() > names.size();
    String message =
        (many ? "too many" : "too few")
            + " conditions: "
            + conditions.size()
            + " for the "
            + (names.size() == 1 ? "1 free parameter" : names.size() + " free parameters")
            + " of "
            + spec
            + (names.isEmpty() ? "" : " (" + String.join(", ", names) + ")");
    if (all.estimated().isEmpty()) {
      return new IllegalArgumentException(
          spec + " has no free parameter for a condition to decide");
    } else if (many) {
      return new IllegalArgumentException(message + whatTheRestWouldBe(model) + metalogAdvice());
    }
    return new IllegalArgumentException(
        message
            + ". State a percentile such as p90, the median, the mean or the sd, or give a parameter"
            + (between ? ". One that has a default keeps it if another is marked with ?" : ""));
  }

  /** Solves for the moments and the outer percentiles, which say most. */
  private String whatTheRestWouldBe(Model model) {
    List<Condition> kept = new ArrayList<>(conditions);
    List<Condition> rest = new ArrayList<>();
    while (kept.size() > model.estimated().size()) {
      int percentiles = (int) kept.stream().filter(Condition::isPercentile).count();
      rest.add(kept.remove(percentiles > 0 ? (percentiles - 1) / 2 : kept.size() - 1));
    }
    Distribution found = kept.isEmpty() ? null : new MatchSearch(model, kept).find();
    if (found == null) {
      return "";
    }
    return ". With " + listed(kept) + ", " + valuesOf(found, rest, " would be ");
  }

  private String metalogAdvice() {
    if (conditions.size() < 2 || !conditions.stream().allMatch(Condition::isPercentile)) {
      return "";
    }
    return conditions.stream()
        .map(c -> Text.of(c.below()) + ": " + Text.of(c.value()))
        .collect(Collectors.joining(", ", ". To pass through them all, try metalog(", ")"));
  }

  private IllegalArgumentException outOfReach(MatchSearch search) {
    String message = "no member of " + spec + " was found with " + listed(conditions) + ": ";
    Distribution nearest = search.nearest;
    if (nearest == null) {
      return new IllegalArgumentException(
          message
              + "none that was tried has such values at all"
              + (search.refusal().isEmpty() ? "" : " (one was refused: " + search.refusal() + ")"));
    }
    return new IllegalArgumentException(
        message
            + "that seems out of the family's reach. The nearest has "
            + valuesOf(nearest, conditions, "=")
            + (nearest.isDiscrete() ? "" : metalogAdvice()));
  }

  /** To six digits, or to all where six would look like a hit. */
  private static String valuesOf(Distribution d, List<Condition> conditions, String verb) {
    List<String> parts = new ArrayList<>();
    for (Condition condition : conditions) {
      double value = condition.of(d);
      double rounded = MatchSearch.rounded(value, 6);
      boolean hides =
          rounded == condition.value() && Math.abs(value - rounded) > 1e-10 * Math.abs(value);
      parts.add(condition.name() + verb + Text.of(hides ? value : rounded));
    }
    return listed(parts);
  }

  private static String listed(List<?> items) {
    return items.stream()
        .map(Object::toString)
        .collect(Collectors.joining(items.size() == 2 ? " and " : ", "));
  }

  /** Returns the spec of this match. */
  @Override
  public String toString() {
    return "match("
        + spec
        + conditions.stream().map(c -> ", " + c).collect(Collectors.joining())
        + ")";
  }
}

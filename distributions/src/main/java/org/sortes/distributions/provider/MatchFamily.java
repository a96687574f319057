package org.sortes.distributions.provider;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.distributions.estimation.Match;

/** {@link Match} as the spec {@code match}. */
@AutoService(Family.class)
public final class MatchFamily implements Family {
  private static final Pattern CONDITION =
      Pattern.compile("median|mean|sd|variance|p[0-9]{1,20}(\\.[0-9]{1,20})?");

  @Override
  public String id() {
    return "match";
  }

  @Override
  public String description() {
    return "The member with these percentiles or moments: match(lognormal, median=20, p99.9=250)";
  }

  @Override
  public boolean takesOperands() {
    return true;
  }

  @Override
  public List<Parameter> parameters() {
    return Stream.of("p10", "p90", "median", "mean", "sd", "variance")
        .map(Parameter::other)
        .toList();
  }

  @Override
  public boolean takesUnlistedName(String name) {
    return CONDITION.matcher(name).matches();
  }

  @Override
  public Distribution create(Spec spec) {
    if (spec.operands().size() != 1 || spec.pairKeys().length > 0) {
      throw new IllegalArgumentException(
          "match takes one family and its conditions, as in match(gamma, mean=15, sd=5)");
    }
    Match match = Match.of(spec.operands().get(0));
    for (String name : spec.names()) {
      double value = spec.number(name);
      match =
          switch (name) {
            case "median" -> match.median(value);
            case "mean" -> match.mean(value);
            case "sd" -> match.sd(value);
            case "variance" -> match.variance(value);
            default -> match.percentile(Double.parseDouble(name.substring(1)), value);
          };
    }
    return match.distribution();
  }
}

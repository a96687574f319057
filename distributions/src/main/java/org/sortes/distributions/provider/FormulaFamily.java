package org.sortes.distributions.provider;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.stream.Stream;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Spec;
import org.sortes.distributions.Custom;
import org.sortes.distributions.Definition;
import org.sortes.distributions.Formula;

/**
 * A formula as a spec, {@code density(f="20*x*(1-x)^3", lower=0, upper=1)}, so that it can stand
 * wherever a distribution can. In place of {@code f} it takes any other function that defines one.
 */
@AutoService(Family.class)
public final class FormulaFamily implements Family {
  private static final List<String> FUNCTIONS =
      List.of("f", "logf", "cdf", "quantile", "pmf", "logpmf");

  @Override
  public String id() {
    return "density";
  }

  @Override
  public String description() {
    return "A formula in quotes: one of f, logf or cdf in x, quantile in u, pmf or logpmf in k";
  }

  @Override
  public List<Parameter> parameters() {
    return Stream.concat(FUNCTIONS.stream(), Stream.of("lower", "upper", "modes", "breaks"))
        .map(Parameter::other)
        .toList();
  }

  @Override
  public Distribution create(Spec spec) {
    List<String> given = FUNCTIONS.stream().filter(spec::has).toList();
    if (given.size() != 1) {
      throw new IllegalArgumentException(
          "density needs exactly one of "
              + String.join(", ", FUNCTIONS)
              + ", as in density(f=\"x^2\", lower=0, upper=1)");
    }
    String function = given.get(0);
    String formula = spec.text(function);
    Definition definition = define(function, formula);
    try {
      return build(definition, spec);
    } catch (IllegalArgumentException refused) {
      if (!function.equals("f") && !function.equals("pmf")) {
        throw refused;
      }
      // The values themselves may be beyond doubles, as those of x^200*exp(-x) are.
      try {
        return build(define("log" + function, "log(" + formula + ")"), spec);
      } catch (IllegalArgumentException alsoRefused) {
        throw refused;
      }
    }
  }

  private static Distribution build(Definition definition, Spec spec) {
    if (spec.has("lower") || spec.has("upper")) {
      definition.on(
          spec.has("lower") ? spec.number("lower") : Double.NEGATIVE_INFINITY,
          spec.has("upper") ? spec.number("upper") : Double.POSITIVE_INFINITY);
    }
    return definition
        .modes(points(spec, "modes"))
        .breakPoints(points(spec, "breaks"))
        .spec(spec)
        .build();
  }

  private static Definition define(String function, String formula) {
    return switch (function) {
      case "f" -> Custom.fromDensity(Formula.parse(formula, "x").asUnary());
      case "logf" -> Custom.fromLogDensity(Formula.parse(formula, "x").asUnary());
      case "cdf" -> Custom.fromCdf(Formula.parse(formula, "x").asUnary());
      case "quantile" -> Custom.fromQuantile(Formula.parse(formula, "u").asUnary());
      case "pmf" -> Custom.fromMass(Formula.parse(formula, "k").asUnary());
      default -> Custom.fromLogMass(Formula.parse(formula, "k").asUnary());
    };
  }

  private static double[] points(Spec spec, String name) {
    return spec.has(name) ? Formula.constants(spec.text(name)) : new double[0];
  }
}

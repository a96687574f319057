package org.sortes.multivariate;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.sortes.api.Copula;
import org.sortes.api.CopulaFamily;
import org.sortes.api.Distribution;
import org.sortes.api.Parameter;
import org.sortes.api.RandomVector;
import org.sortes.api.Spec;
import org.sortes.distributions.Normal;
import org.sortes.distributions.internal.portable.Tails;
import org.sortes.kernels.Elementary;
import org.sortes.multivariate.vector.ScoreTable;
import org.sortes.numerics.GoldenSection;
import org.sortes.numerics.special.PortableNormal;

/**
 * Fits copulas to ranks, so that no choice of margins can sway them (Genest, Ghoudi and Rivest
 * 1995). Kendall's &tau; settles what it can, and the likelihood of the ranks the rest.
 */
final class PseudoLikelihood {
  /** A search first looks at this many evenly spread values. */
  private static final int SCAN = 7;

  /** It ends when the log-likelihood is this flat, which fixes about four digits. */
  private static final double FLAT = 1e-5;

  /** A table takes about as many quantiles to build. */
  private static final int REPAYS_TABLE = 2000;

  private static final MathContext DIGITS = new MathContext(4);

  private final List<String> names;
  private final double[][] kendall;

  /** The normal quantiles of the ranks, row by row. */
  private final double[][] normals;

  PseudoLikelihood(List<String> names, Ranks[] ranks, double[][] kendall) {
    this.names = names;
    this.kendall = kendall;
    normals = new double[ranks[0].size()][ranks.length];
    for (int row = 0; row < normals.length; row++) {
      for (int j = 0; j < ranks.length; j++) {
        normals[row][j] = PortableNormal.quantile(ranks[j].uniform(row));
      }
    }
  }

  /** The family's best member, or nothing if it offers none for these rank correlations. */
  Optional<CopulaFit> fit(CopulaFamily family) {
    return family
        .fromKendall(Correlations.copyOf(kendall))
        .map(spec -> family.searchedParameter().map(p -> searched(family, spec, p)).orElse(spec))
        .map(
            spec -> {
              Copula copula = family.create(spec, names);
              return new CopulaFit(family.id(), copula, of(copula), numbersIn(spec));
            });
  }

  private Spec searched(CopulaFamily family, Spec spec, Parameter parameter) {
    double lower = parameter.lowerBound();
    double upper = parameter.upperBound();
    if (!Double.isFinite(upper - lower)) {
      throw new IllegalArgumentException("the range to search for " + parameter + " is not finite");
    }
    // From 0 to 1 along the range, in logarithms if it is positive.
    DoubleUnaryOperator along =
        t ->
            lower > 0
                ? lower * Elementary.exp(t * Elementary.log(upper / lower))
                : lower + t * (upper - lower);
    DoubleUnaryOperator value = t -> Math.max(lower, Math.min(upper, along.applyAsDouble(t)));
    DoubleUnaryOperator height =
        t -> of(family.create(spec.with(parameter.name(), value.applyAsDouble(t)), names));
    int best = 0;
    double top = Double.NEGATIVE_INFINITY;
    for (int k = 0; k <= SCAN; k++) {
      double found = height.applyAsDouble((double) k / SCAN);
      if (found > top) {
        best = k;
        top = found;
      }
    }
    double from = Math.max(0, best - 1.0) / SCAN;
    double to = Math.min(SCAN, best + 1.0) / SCAN;
    double peak = GoldenSection.maximum(height, from, (double) best / SCAN, to, FLAT);
    double rounded = new BigDecimal(value.applyAsDouble(peak)).round(DIGITS).doubleValue();
    return spec.with(parameter.name(), Math.max(lower, Math.min(upper, rounded)));
  }

  private double of(Copula copula) {
    RandomVector scores = copula.scores();
    if (!scores.hasDensity()) {
      return Double.NEGATIVE_INFINITY;
    }
    List<Distribution> margins = scores.margins();
    Map<Distribution, DoubleUnaryOperator> shared = new HashMap<>();
    List<DoubleUnaryOperator> toScores =
        margins.stream().map(margin -> shared.computeIfAbsent(margin, this::toScore)).toList();
    double[] point = new double[margins.size()];
    double sum = 0;
    for (double[] row : normals) {
      for (int j = 0; j < point.length; j++) {
        point[j] = toScores.get(j).applyAsDouble(row[j]);
        sum -= margins.get(j).logDensity(point[j]);
      }
      sum += scores.logDensity(point);
    }
    return sum;
  }

  private DoubleUnaryOperator toScore(Distribution margin) {
    Distribution normal = Normal.of(0, 1);
    return normals.length * names.size() < REPAYS_TABLE
        ? z -> Tails.matching(normal, z, margin)
        : new ScoreTable(normal, margin, 1)::at;
  }

  private int numbersIn(Spec spec) {
    int pairs = names.size() * (names.size() - 1) / 2;
    return spec.names().stream()
        .mapToInt(name -> spec.isList(name) ? pairs : spec.isNumber(name) ? 1 : 0)
        .sum();
  }
}

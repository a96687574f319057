package org.sortes.multivariate;

import java.util.List;
import java.util.Locale;
import org.sortes.api.Copula;
import org.sortes.api.CopulaFamily;
import org.sortes.api.Providers;
import org.sortes.api.Spec;
import org.sortes.api.UniformSource;

/** Prints the table of the copula check in docs/calibration.md. It takes some minutes. */
public final class CopulaCalibration {
  private static final int TABLES = 300;
  private static final int ROWS = 300;
  private static final List<String> NAMES = List.of("a", "b");

  private CopulaCalibration() {}

  public static void main(String[] arguments) {
    for (String truth :
        List.of(
            "gaussian(kendall=0.5)",
            "t(df=4, kendall=0.5)",
            "clayton(kendall=0.5)",
            "gumbel(kendall=0.5)",
            "frank(kendall=0.5)")) {
      System.out.printf(
          Locale.ROOT,
          "| `%s` | %.1f%% | %.1f%% |%n",
          truth,
          rejected(truth, Spec.parse(truth).id()),
          rejected(truth, truth.startsWith("frank") ? "gumbel" : "frank"));
    }
  }

  private static double rejected(String truth, String tested) {
    CopulaFamily family = Providers.copulas().get(tested);
    int count = 0;
    for (int table = 0; table < TABLES; table++) {
      UniformSource source = UniformSource.seeded(table);
      double[] flat = Copula.parse(truth, 2).scores().sampler(source).sample(ROWS);
      double[][] columns = new double[2][ROWS];
      for (int i = 0; i < flat.length; i++) {
        columns[i % 2][i / 2] = flat[i];
      }
      Ranks[] ranks = Ranks.of(columns);
      double[][] kendall = Correlations.pairwise(ranks, Ranks::kendall);
      Copula fitted =
          new PseudoLikelihood(NAMES, ranks, kendall).fit(family).orElseThrow().copula();
      count += CopulaCheck.of(family, fitted, ranks, source).pValue() <= 0.05 ? 1 : 0;
    }
    return 100.0 * count / TABLES;
  }
}

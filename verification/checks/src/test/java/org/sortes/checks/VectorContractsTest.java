package org.sortes.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sortes.api.Provider;
import org.sortes.api.Providers;
import org.sortes.api.RandomVector;
import org.sortes.api.Spec;
import org.sortes.api.UniformSource;
import org.sortes.multivariate.CopulaFit;
import org.sortes.multivariate.CopulaRanking;
import org.sortes.tck.CopulaContract;
import org.sortes.tck.VectorContract;

/** Every random vector and copula is held to the contract that plugins are. */
class VectorContractsTest {
  private static final int DRAWS = 30_000;

  /** What goes wrong at the end of a range is gross, and shows in fewer. */
  private static final int FEW = 6000;

  private static Stream<DynamicTest> vectors(List<String> specs) {
    return new VectorContract() {
      @Override
      protected List<String> examples() {
        return specs;
      }

      @Override
      protected int draws() {
        return DRAWS;
      }
    }.contract();
  }

  private static Stream<DynamicTest> copulas(List<String> specs, int dimension, int draws) {
    return new CopulaContract() {
      @Override
      protected List<String> examples() {
        return specs;
      }

      @Override
      protected int dimension() {
        return dimension;
      }

      @Override
      protected int draws() {
        return draws;
      }
    }.contract();
  }

  @Test
  void everyProviderWorksAndHasAnExample() {
    assertCovered(Providers.vectors(), VectorExamples.VECTORS);
    assertCovered(Providers.copulas(), VectorExamples.COPULAS);
  }

  private static void assertCovered(Providers<?> providers, List<String> examples) {
    assertEquals(List.of(), providers.problems());
    assertEquals(
        providers.all().stream().map(Provider::id).toList(),
        examples.stream().map(spec -> Spec.parse(spec).id()).distinct().sorted().toList());
  }

  @TestFactory
  Stream<DynamicTest> vectors() {
    return vectors(VectorExamples.VECTORS);
  }

  @TestFactory
  Stream<DynamicTest> copulas() {
    return Stream.of(
            copulas(VectorExamples.COPULAS, 3, DRAWS),
            copulas(VectorExamples.HARD_COPULAS, 3, FEW),
            copulas(VectorExamples.HARD_PAIRS, 2, FEW))
        .flatMap(tests -> tests);
  }

  /** A plugin gets every claim checked, and a small fault in any of them is caught. */
  @ParameterizedTest
  @CsvSource({
    "none, ''",
    "draws, draws match the cdf",
    "tau, draws match the cdf",
    "tail, tends to the tail dependence",
    "density, the density matches"
  })
  void aPluginsFaultIsCaught(String fault, String claim) throws Throwable {
    List<DynamicTest> tests =
        PlantedCopula.installed(
            () -> copulas(List.of("planted(fault=" + fault + ")"), 2, DRAWS).toList());
    List<DynamicTest> aimed =
        tests.stream().filter(t -> t.getDisplayName().contains(claim)).toList();
    assertTrue(!aimed.isEmpty());
    for (DynamicTest test : aimed) {
      if (fault.equals("none")) {
        PlantedCopula.installed(() -> run(test));
      } else {
        assertThrows(AssertionError.class, test.getExecutable());
      }
    }
  }

  @Test
  void aPluginTiesMarginsAndIsRankedOnData() throws Throwable {
    String spec = "joint(exponential(rate=1), gamma(shape=2, rate=1), copula=planted(fault=none))";
    double[] rows =
        PlantedCopula.installed(() -> RandomVector.parse(spec))
            .sampler(UniformSource.seeded(1))
            .sample(900);
    double[][] columns = new double[2][900];
    for (int i = 0; i < rows.length; i++) {
      columns[i % 2][i / 2] = rows[i];
    }
    assertEquals(2, Arrays.stream(columns[1]).average().orElseThrow(), 0.25);
    CopulaRanking ranking =
        PlantedCopula.installed(() -> CopulaRanking.of(List.of("a", "b"), columns, 1));
    CopulaFit planted =
        ranking.fits().stream()
            .filter(fit -> fit.family().equals("planted"))
            .findAny()
            .orElseThrow();
    assertEquals(ranking.closest().aic(), planted.aic(), 10);
  }

  private static boolean run(DynamicTest test) throws Throwable {
    test.getExecutable().execute();
    return true;
  }
}

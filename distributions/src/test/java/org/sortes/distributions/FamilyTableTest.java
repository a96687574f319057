package org.sortes.distributions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.sortes.api.Distribution;
import org.sortes.api.Family;
import org.sortes.api.Parameter;
import org.sortes.api.Providers;
import org.sortes.api.Spec;

/** Holds the table of families in the manual to the registry. */
class FamilyTableTest {
  /** A family's provider is nested in the class of its members. */
  private static boolean isBuiltIn(Class<?> members) {
    return members != null && ParametricDistribution.class.isAssignableFrom(members);
  }

  /** The cells of each row, by its id. */
  private static Map<String, List<String>> rows() throws IOException {
    Map<String, List<String>> rows = new TreeMap<>();
    Files.readAllLines(Path.of("../docs/distributions.md")).stream()
        .dropWhile(line -> !line.startsWith("| id |"))
        .takeWhile(line -> line.startsWith("|"))
        .skip(2)
        .map(line -> line.substring(2).replace("`", "").replace("\\|", "|"))
        .map(line -> List.of(line.split(" \\| ?", -1)))
        .forEach(cells -> rows.put(cells.get(0), cells));
    return rows;
  }

  @Test
  void listsEveryFamily() throws IOException {
    Set<String> ids = new TreeSet<>();
    Providers.families().all().stream()
        .filter(family -> isBuiltIn(family.getClass().getEnclosingClass()))
        .forEach(family -> ids.add(family.id()));
    assertEquals(ids, rows().keySet());
  }

  @Test
  void givesTheirParametersAndDefaultMethods() throws IOException {
    for (List<String> row : rows().values()) {
      Family family = Providers.families().get(row.get(0));
      if (!family.takesOperands()) {
        String parameters =
            family.parameters().stream().map(Parameter::toString).collect(Collectors.joining(", "));
        assertEquals(parameters, row.get(1));
      }
      assertEquals(member(family).defaultMethod(), row.get(3), family.id());
      assertTrue(row.size() >= 8, family.id());
    }
  }

  /** Parameters in rising order satisfy nearly every family. */
  private static Distribution member(Family family) {
    for (String special :
        List.of(
            "categorical(1: 1, 2: 3)",
            "piecewise(0: 0, 1: 1)",
            "metalog(0.1: 1, 0.9: 2)",
            "hypoexponential(rates=[1, 2])",
            "poisson-binomial(p=[0.1, 0.5])",
            "stable(alpha=1.5, beta=0.5)",
            "normal-inverse-gaussian(alpha=2, beta=1)")) {
      if (Spec.parse(special).id().equals(family.id())) {
        return Distribution.parse(special);
      }
    }
    boolean falling = family.id().equals("hypergeometric");
    Spec spec = Spec.of(family.id());
    int value = 5;
    for (Parameter parameter : family.parameters()) {
      value += falling ? -1 : 1;
      spec = spec.with(parameter.name(), parameter.upperBound() <= 1 ? 0.5 : value);
    }
    return family.create(spec);
  }
}

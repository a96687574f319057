package org.sortes.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sortes.api.Providers;
import org.sortes.distributions.ParametricDistribution;

/** What is particular to a family is in its own file, where methods and estimators read it. */
class OneDoorTest {
  /** The modules that sample, fit or test whatever family they are given. */
  private static final List<String> MODULES =
      List.of("distributions", "variates-inverse", "variates-normal", "variates-rejection", "gof");

  /** The textbook methods that were made for particular families. */
  private static final Set<String> TEXTBOOK =
      Set.of(
          "BestFisher",
          "Convolution",
          "Erlang",
          "HypergeometricDraw",
          "MichaelSchucanyHaas",
          "TableFree");

  /** Its default proposals are a uniform and a Cauchy distribution, whatever the target is. */
  private static final String PROPOSES = "RejectionMethod.java";

  /** The class of each built-in family's members, by the family's id. */
  private static final Map<String, String> FAMILIES =
      Providers.families().all().stream()
          .filter(family -> isMembers(family.getClass().getEnclosingClass()))
          .collect(
              Collectors.toMap(
                  family -> family.id(),
                  family -> family.getClass().getEnclosingClass().getName()));

  private static final Map<String, Set<String>> NAMED_IN =
      namers(new ClassFileImporter().importPaths(MODULES.stream().map(Modules::classes).toList()));

  private static boolean isMembers(Class<?> type) {
    return type != null && ParametricDistribution.class.isAssignableFrom(type);
  }

  private static String fileOf(JavaClass type) {
    return type.getBaseComponentType().getName().replaceAll("\\$.*", "");
  }

  /** The files that name each family, apart from those of the families that are made from it. */
  private static Map<String, Set<String>> namers(JavaClasses classes) {
    Map<String, Set<String>> files = new TreeMap<>();
    FAMILIES.values().forEach(family -> files.put(family, new TreeSet<>()));
    for (JavaClass type : classes) {
      for (Dependency use : type.getDirectDependenciesFromSelf()) {
        String target = fileOf(use.getTargetClass());
        if (files.containsKey(target) && !files.containsKey(fileOf(type))) {
          files.get(target).add(fileOf(type));
        }
      }
    }
    return files;
  }

  /** The families that are named in their own file and more than two others. */
  private static List<String> widespread(Map<String, Set<String>> namedIn) {
    return namedIn.entrySet().stream()
        .filter(entry -> entry.getValue().size() > 2)
        .map(Object::toString)
        .toList();
  }

  private static boolean isGeneral(String file) {
    return file.matches(
            "org\\.sortes\\.(variates|distributions\\.(estimation|internal|family))\\..*")
        ? !TEXTBOOK.contains(file.substring(file.lastIndexOf('.') + 1))
        : file.matches("org\\.sortes\\.distributions\\.(Truncated.*|Mixture|Affine|Intervals)");
  }

  private static List<String> generalUses(Map<String, Set<String>> namedIn) {
    List<String> uses = new ArrayList<>();
    namedIn.forEach(
        (family, files) ->
            files.stream()
                .filter(OneDoorTest::isGeneral)
                .forEach(file -> uses.add(file + " names " + family)));
    return uses;
  }

  /** The ids that a source text has as strings, or at the start of a spec, outside comments. */
  private static List<String> idsIn(String source) {
    return Pattern.compile("\"([a-z-]+)[\"(]")
        .matcher(source.replaceAll("(?s)/\\*.*?\\*/", ""))
        .results()
        .map(found -> found.group(1))
        .filter(FAMILIES::containsKey)
        .toList();
  }

  @Test
  void aFamilyIsNamedInAtMostThreeFiles() {
    assertTrue(FAMILIES.size() >= 71, "found only " + FAMILIES.size());
    assertEquals(List.of(), widespread(NAMED_IN));
  }

  @Test
  void noGeneralMethodOrEstimatorNamesAFamily() {
    assertEquals(List.of(), generalUses(NAMED_IN));
  }

  @Test
  void norDoesOneKnowAnId() throws IOException {
    for (String folder :
        List.of(
            "variates-inverse/src/main",
            "variates-normal/src/main",
            "variates-rejection/src/main",
            "distributions/src/main/java/org/sortes/distributions/estimation")) {
      try (Stream<Path> files = Files.walk(Repository.ROOT.resolve(folder))) {
        for (Path file : files.filter(f -> f.toString().endsWith(".java")).toList()) {
          if (!file.endsWith(PROPOSES)) {
            assertEquals(List.of(), idsIn(Files.readString(file)), file.toString());
          }
        }
      }
    }
  }

  @Test
  void eachRuleCatchesAPlantedBreach(@TempDir Path folder) throws IOException {
    String test =
        " { boolean is(Object d) { return d instanceof org.sortes.distributions.Nakagami; } }";
    Path source =
        Files.writeString(
            folder.resolve("Planted.java"),
            "package org.sortes.variates.normal; class A"
                + test
                + " class B"
                + test
                + " class C"
                + test);
    String path = System.getProperty("java.class.path");
    assertEquals(
        0,
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, null, "-proc:none", "-cp", path, source.toString()));
    Map<String, Set<String>> planted = namers(new ClassFileImporter().importPath(folder));
    assertEquals(1, widespread(planted).size());
    assertEquals(3, generalUses(planted).size());
    assertEquals(List.of("weibull"), idsIn("/** \"gamma\" */ case \"weibull\" -> \"shape\";"));
  }
}

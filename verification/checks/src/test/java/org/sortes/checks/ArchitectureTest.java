package org.sortes.checks;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.ArchRule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sortes.api.Distribution;

class ArchitectureTest {
  private static final List<String> MATHEMATICS =
      List.of("api", "kernels", "numerics", "distributions");

  /** Each package under org.sortes, and the others that it may import. */
  private static final Map<String, List<String>> LAYERS =
      Map.ofEntries(
          Map.entry("api", List.of()),
          Map.entry("kernels", List.of()),
          Map.entry("rng.lcg", List.of("api", "kernels")),
          Map.entry("numerics", List.of("kernels")),
          Map.entry("distributions", List.of("api", "kernels", "numerics")),
          Map.entry("variates.inverse", MATHEMATICS),
          Map.entry("variates.normal", MATHEMATICS),
          Map.entry(
              "variates.rejection",
              List.of(
                  "api",
                  "kernels",
                  "numerics",
                  "distributions",
                  "variates.inverse",
                  "variates.normal")),
          Map.entry("processes", MATHEMATICS),
          Map.entry("gof", MATHEMATICS),
          Map.entry("multivariate", List.of("api", "kernels", "numerics", "distributions", "gof")),
          Map.entry("montecarlo", MATHEMATICS),
          Map.entry("data", List.of("api", "distributions")),
          Map.entry("tck", List.of("api", "gof", "processes")),
          Map.entry("spark", List.of("api")));

  private static final Set<String> EXPORTED = Modules.exportedPackages();
  private static final JavaClasses ALL =
      new ClassFileImporter()
          .importPaths(
              Stream.concat(Repository.LIBRARIES.stream(), Stream.of("cli", "spark"))
                  .map(Modules::classes)
                  .toList());

  private static boolean isIn(JavaClass type, String layer) {
    return (type.getPackageName() + ".").startsWith("org.sortes." + layer + ".");
  }

  private static boolean isOurs(JavaClass type) {
    return type.getPackageName().startsWith("org.sortes.");
  }

  private static ArchRule layer(String layer) {
    return noClasses()
        .that()
        .resideInAPackage("org.sortes." + layer + "..")
        .should()
        .dependOnClassesThat(
            DescribedPredicate.describe(
                "are outside " + LAYERS.get(layer),
                type ->
                    isOurs(type)
                        && !isIn(type, layer)
                        && LAYERS.get(layer).stream().noneMatch(other -> isIn(type, other))));
  }

  @Test
  void eachLayerImportsOnlyThoseBelowIt() {
    LAYERS.keySet().forEach(name -> layer(name).check(ALL));
  }

  @Test
  void anImportAcrossLayersIsCaught(@TempDir Path folder) throws IOException {
    Path source =
        Files.writeString(
            folder.resolve("Planted.java"),
            "package org.sortes.distributions; class Planted { org.sortes.rng.lcg.xoshiro.XoshiroEngine engine; }");
    assertEquals(
        0,
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                null,
                null,
                "-proc:none",
                "-cp",
                Repository.searchPath(List.of(Modules.classes("api"), Modules.classes("rng-lcg"))),
                source.toString()));
    assertTrue(
        layer("distributions").evaluate(new ClassFileImporter().importPath(folder)).hasViolation());
  }

  @Test
  void theCommandAndTheReportUseOnlyExportedTypes() {
    noClasses()
        .that()
        .resideInAnyPackage("org.sortes.cli..", "org.sortes.report..")
        .should()
        .dependOnClassesThat(
            DescribedPredicate.describe(
                "are not exported",
                type ->
                    isOurs(type)
                        && !isIn(type, "cli")
                        && !EXPORTED.contains(type.getPackageName())))
        .check(ALL);
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.sortes.(**)").should().beFreeOfCycles().check(ALL);
  }

  @Test
  void theApiAndTheKernelsNeedOnlyTheJdk() {
    classes()
        .that()
        .resideInAnyPackage("org.sortes.api..", "org.sortes.kernels..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("org.sortes..", "java..", "jdk.incubator.vector", "org.jspecify..", "")
        .check(ALL);
  }

  @Test
  void onlyTheKernelsNameTheVectorApi() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.sortes.kernels")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("jdk.incubator..")
        .check(ALL);
  }

  @Test
  void distributionsDoNoSampling() {
    noClasses()
        .that()
        .resideInAPackage("org.sortes.distributions..")
        .should()
        .dependOnClassesThat()
        .haveSimpleName("UniformSource")
        .check(ALL);
  }

  private static boolean isVisible(Set<JavaModifier> modifiers) {
    return modifiers.contains(JavaModifier.PUBLIC) || modifiers.contains(JavaModifier.PROTECTED);
  }

  private static boolean isExported(JavaClass type) {
    return EXPORTED.contains(type.getPackageName())
        && isVisible(type.getModifiers())
        && type.getEnclosingClass().map(ArchitectureTest::isExported).orElse(true);
  }

  @Test
  void signaturesNameOnlyExportedTypesAndTheJdks() {
    Set<String> leaks = new TreeSet<>();
    for (JavaClass type : ALL.stream().filter(ArchitectureTest::isExported).toList()) {
      String allowed =
          isIn(type, "spark") ? "org.apache.spark." : isIn(type, "tck") ? "org.junit." : "java.";
      type.getMembers().stream()
          .filter(
              member ->
                  isVisible(member.getModifiers())
                      && !member.getModifiers().contains(JavaModifier.SYNTHETIC))
          .forEach(
              member ->
                  member.getAllInvolvedRawTypes().stream()
                      .filter(
                          used ->
                              !used.isPrimitive()
                                  && !isExported(used)
                                  && !used.getName().startsWith("java.")
                                  && !used.getName().startsWith(allowed))
                      .forEach(
                          used -> leaks.add(member.getFullName() + " names " + used.getName())));
    }
    assertEquals(Set.of(), leaks);
  }

  /** Otherwise {@code Stream.of(normal, gamma)} infers a type that its caller cannot use. */
  @Test
  void exportedTypesHaveNoHiddenSupertypes() {
    Set<String> hidden = new TreeSet<>();
    ALL.stream()
        .filter(ArchitectureTest::isExported)
        .flatMap(
            type ->
                Stream.concat(
                    type.getAllRawSuperclasses().stream(), type.getAllRawInterfaces().stream()))
        .filter(parent -> isOurs(parent) && !isExported(parent))
        .forEach(parent -> hidden.add(parent.getName()));
    assertEquals(Set.of(), hidden);
  }

  /** A family's provider is nested in the class of its members. */
  private static Optional<JavaClass> familyOf(JavaClass provider) {
    return provider.getEnclosingClass().filter(outer -> outer.isAssignableTo(Distribution.class));
  }

  @Test
  void providersAreHiddenAndDeclaredAlikeForBothPaths() throws IOException {
    for (String folder : Repository.LIBRARIES) {
      Map<String, Set<String>> modulePath = new TreeMap<>();
      Modules.descriptor(folder)
          .provides()
          .forEach(p -> modulePath.put(p.service(), new TreeSet<>(p.providers())));
      Map<String, Set<String>> classPath = new TreeMap<>();
      Path services = Modules.classes(folder).resolve("META-INF/services");
      for (Path file :
          Files.isDirectory(services) ? Repository.files(services, "") : List.<Path>of()) {
        classPath.put(file.getFileName().toString(), new TreeSet<>(Files.readAllLines(file)));
      }
      assertEquals(modulePath, classPath, folder);
      classPath.values().stream()
          .flatMap(Set::stream)
          .map(ALL::get)
          .filter(provider -> familyOf(provider).isEmpty())
          .forEach(provider -> assertFalse(isExported(provider), provider.getName()));
    }
  }
}

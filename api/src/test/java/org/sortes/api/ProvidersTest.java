package org.sortes.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.example.Outsider;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

class ProvidersTest {
  private record Named(String id) implements Provider {
    @Override
    public List<Parameter> parameters() {
      return List.of(
          Parameter.positive("shape"), Parameter.positive("rate").withAlternative("scale"));
    }
  }

  private record Rival(String id, List<String> aliases) implements Provider {}

  public static class Constant implements Engine {
    @Override
    public String id() {
      return "constant";
    }

    @Override
    public UniformSource create(Spec spec, long seed) {
      return () -> seed;
    }
  }

  public static final class Broken extends Constant {
    public Broken() {
      throw new IllegalStateException("no licence");
    }
  }

  private static void assertRefused(Executable call, String... parts) {
    String message = assertThrows(IllegalArgumentException.class, call).getMessage();
    for (String part : parts) {
      assertTrue(message.contains(part), message);
    }
  }

  @Test
  void mistakesGetTheNearestValidName() {
    Providers<Provider> all = Providers.of(List.of(new Named("gamma"), new Named("beta")), "law");
    assertEquals(List.of("beta", "gamma"), all.all().stream().map(Provider::id).toList());
    assertSame(all.get("gamma"), all.resolve(Spec.parse("Gamma(shape=1, scale=2)")));
    assertRefused(() -> all.get("gama"), "unknown law 'gama'", "'gamma'?");
    assertRefused(() -> all.get("zipf"), "the choices are 'beta', 'gamma'");
    assertRefused(() -> all.resolve(Spec.parse("gamma(shpae=1)")), "'shape'?", "rate|scale");
    assertRefused(() -> all.resolve(Spec.parse("gamma(rate=1, scale=1)")), "not both");
    assertRefused(() -> all.resolve(Spec.parse("gamma(1: 2)")), "without a name");
  }

  @Test
  void aContestedIdNamesBothInEitherOrderAndSparesTheRest() {
    Provider named = new Named("gamma");
    Provider rival = new Rival("erlang", List.of("GAMMA"));
    Providers<Provider> all = Providers.of(List.of(named, rival), "law");
    assertRefused(() -> all.get("gamma"), Named.class.getName(), Rival.class.getName());
    assertSame(rival, all.get("erlang"));
    assertEquals(all.problems(), Providers.of(List.of(rival, named), "law").problems());
  }

  @Test
  void onlyANearNameIsSuggested() {
    List<Provider> many = new ArrayList<>();
    for (String id : "chi2 beta gamma weibull lognormal exponential student-t".split(" ", -1)) {
      many.add(new Named(id));
    }
    for (int i = 0; i < 20; i++) {
      many.add(new Named("other" + i));
    }
    Providers<Provider> all = Providers.of(many, "distribution");
    for (String far : List.of("clamp", "metalog", "zipf", "x")) {
      assertEquals(
          "unknown distribution '" + far + "'",
          assertThrows(IllegalArgumentException.class, () -> all.get(far)).getMessage());
    }
    assertRefused(() -> all.get("weibul"), "'weibull'?");
    assertRefused(() -> all.get("log-normall"), "'lognormal'?");
    assertRefused(() -> all.get("exp"), "'exponential'?");
    assertRefused(() -> all.get("student"), "'student-t'?");
  }

  @Test
  void aPluginKeepsAnIdThatALaterReleaseTakes() {
    Provider builtIn = new Named("burr");
    Provider plugin = new Outsider("burr");
    for (List<Provider> order : List.of(List.of(builtIn, plugin), List.of(plugin, builtIn))) {
      Providers<Provider> all = Providers.of(order, "distribution");
      assertSame(plugin, all.get("burr"));
      assertSame(builtIn, all.resolve(Spec.parse("Sortes.Burr(shape=1)")));
      assertEquals(List.of(plugin), all.all());
      assertEquals(List.of(plugin), all.plugins());
      assertEquals(Map.of("burr", builtIn), all.shadowed());
      assertEquals("sortes.burr", all.builtInName("burr"));
      assertEquals(List.of(), all.problems());
    }
  }

  @Test
  void aPluginCannotTakeAnIdOfTheFirstRelease() {
    Providers<Provider> all =
        Providers.of(List.of(new Named("gamma"), new Outsider("gamma")), "distribution");
    assertRefused(() -> all.get("gamma"), "is claimed by", Outsider.class.getName());
  }

  @Test
  void brokenProvidersAreReportedAndTheOthersWork(@TempDir Path folder) throws IOException {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.write(
        services.resolve(Engine.class.getName()),
        List.of("com.example.Absent", Broken.class.getName(), Constant.class.getName()));
    ClassLoader original = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader plugins =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, original)) {
      Thread.currentThread().setContextClassLoader(plugins);
      assertEquals(0x1p-53, UniformSource.of("constant", 0).nextUniform());
      assertEquals(1 - 0x1p-53, UniformSource.of("constant", -1).nextUniform());
      assertEquals(2, Providers.engines().problems().size());
      assertRefused(() -> UniformSource.of("other", 0), "com.example.Absent", "no licence");
    } finally {
      Thread.currentThread().setContextClassLoader(original);
    }
    assertEquals(List.of(), Providers.engines().all());
  }

  @Test
  void aMissingArtifactIsNamed() {
    assertRefused(() -> UniformSource.seeded(1), "sortes-rng-lcg");
    assertRefused(() -> Distribution.parse("normal(mean=0, sd=1)"), "sortes-distributions");
    assertRefused(() -> SamplingMethod.of("polar"), "sortes-variates-normal");
    assertRefused(() -> FitTest.of("ks"), "sortes-gof");
  }

  @Test
  void aParameterChecksItsRange() {
    Parameter p = Parameter.closed("p", 0, 1);
    assertEquals(1, p.read(Spec.parse("x(p=1)")));
    assertEquals(0.5, p.withDefault(0.5).read(Spec.of("x")));
    assertRefused(() -> p.read(Spec.parse("x(p=1.5)")), "p must be in [0, 1], but is 1.5");
    assertRefused(() -> p.read(Spec.parse("x(p=nan)")), "p must be a number");
    assertRefused(() -> p.read(Spec.of("x")), "x needs the parameter p");
    assertRefused(() -> Parameter.whole("n", 1, 9).read(Spec.parse("x(n=1.5)")), "whole number");
  }
}

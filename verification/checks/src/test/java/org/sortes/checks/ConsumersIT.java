package org.sortes.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sortes.checks.Repository.JAVA;
import static org.sortes.checks.Repository.TARGET;
import static org.sortes.checks.Repository.files;
import static org.sortes.checks.Repository.run;
import static org.sortes.checks.Repository.searchPath;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;

/** Runs what the separate Maven projects built from the installed artifacts and the BOM. */
class ConsumersIT {
  @TempDir Path folder;

  private static Path built(String example, String file) {
    return TARGET.resolve("examples").resolve(example).resolve("target").resolve(file);
  }

  private static Path jar(String example) {
    return built(example, example + "-1.0.jar");
  }

  static Stream<Arguments> jobs() {
    String draw =
        "System.out.println(Sampler.of(Distribution.parse(\"%s\"), UniformSource.of(\"minstd\", 10_000_000), \"%s\").sample());";
    return Stream.of(
        Arguments.of(
            "rng-lcg",
            "UniformSource.seeded(1).nextLong(); System.out.println(UniformSource.of(\"minstd\", 10_000_000).nextDouble());",
            "0.263692594"),
        Arguments.of(
            "distributions",
            "try { Sampler.of(Distribution.parse(\"gamma(shape=3, rate=1)\"), () -> 0); } catch (IllegalArgumentException e) { System.out.println(e.getMessage()); }",
            "add org.sortes:sortes-variates-rejection"),
        Arguments.of(
            "variates-inverse", draw.formatted("exponential(rate=4)", "inversion"), "0.076526894"),
        Arguments.of(
            "variates-inverse",
            "try { Sampler.of(Distribution.parse(\"normal(mean=0, sd=1)\"), () -> 0); } catch (IllegalArgumentException e) { System.out.println(e.getMessage()); }",
            "add org.sortes:sortes-variates-normal. Installed methods that can: inversion, numerical-inversion"),
        Arguments.of(
            "variates-normal", draw.formatted("normal(mean=0, sd=1)", "box-muller"), "1.200245096"),
        Arguments.of(
            "variates-rejection",
            "System.out.println(Sampler.of(Distribution.parse(\"beta(alpha=1e30, beta=1e30)\"), UniformSource.seeded(1)).sample() + 1e-9);",
            "0.50000000"),
        Arguments.of(
            "processes",
            """
            var process = org.sortes.processes.PoissonProcess.withRate(2);
            process.sample(UniformSource.seeded(1), 0, 9);
            System.out.println(process.withMethod("gaps").sample(UniformSource.of("minstd", 10_000_000), 0, 1)[0]);
            """,
            "0.666485"),
        Arguments.of(
            "multivariate",
            """
            var vector = RandomVector.parse("multinormal(covariance=[[1, 1, 0], [1, 1, 1], [0, 1, 1]], repair=true)");
            System.out.println(vector.sampler(UniformSource.seeded(1)).sample().length + " " + vector);
            """,
            "3 multinormal(mean=[0, 0, 0], covariance=[[1, 0.760"),
        Arguments.of(
            "montecarlo",
            """
            var points = org.sortes.montecarlo.Design.parse("sobol(scramble=none)").points(3, 8, UniformSource.seeded(1));
            System.out.println(java.util.Arrays.toString(points.range(4, 1)));
            """,
            "[0.375, 0.375, 0.625]"),
        Arguments.of(
            "all",
            """
            RandomVector shares = RandomVector.parse("dirichlet(alpha=[1, 3])");
            var answer = org.sortes.montecarlo.MonteCarlo.of(shares, "x1").run(UniformSource.seeded(1), 100_000);
            System.out.println(Math.round(100 * answer.mean().value()) + " percent");
            """,
            "25 percent"),
        Arguments.of(
            "gof",
            """
            UniformSource source = UniformSource.seeded(42);
            UniformSource minstd = UniformSource.of("minstd", 10_000_000);
            UniformSource custom = UniformSource.of(new java.util.SplittableRandom(1));
            UniformSource worker = source.stream(7);
            Distribution gamma = Distribution.parse("gamma(shape=3, rate=0.2)");
            Sampler sampler = Sampler.of(gamma, source);
            Sampler byHand = Sampler.of(gamma, minstd, "erlang");
            double x = sampler.sample();
            double[] values = new double[1_000_000];
            sampler.fill(values);
            TestResult result = FitTest.of("ad").test(values, gamma);
            System.out.println((result.statistic() > 0 && result.pValue() > 1e-4) + " " + byHand.sample());
            """,
            "true 14.8224036249"));
  }

  @ParameterizedTest
  @MethodSource("jobs")
  void anArtifactPickedAloneDoesItsJobOnBothPaths(String artifact, String program, String expected)
      throws Exception {
    List<Path> entries =
        new ArrayList<>(files(TARGET.resolve("consumers/alone/target").resolve(artifact), ".jar"));
    String module = "org.sortes." + (program.contains("org.sortes.") ? artifact : "api");
    Path descriptor =
        Files.writeString(
            folder.resolve("module-info.java"), "module user { requires " + module + "; }");
    Path source =
        Files.writeString(
            folder.resolve("Main.java"),
            "package user; import org.sortes.api.*; public class Main { public static void main(String[] a) {"
                + program
                + "}}");
    Path classes = folder.resolve("classes");
    assertEquals(
        0,
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                null,
                null,
                "-Werror",
                "-proc:none",
                "-p",
                searchPath(entries),
                "-d",
                classes.toString(),
                descriptor.toString(),
                source.toString()));
    entries.add(classes);
    String output = run(folder, JAVA, "-cp", searchPath(entries), "user.Main");
    assertTrue(output.contains(expected), output);
    assertEquals(output, run(folder, JAVA, "-p", searchPath(entries), "-m", "user/user.Main"));
    if (artifact.equals("gof")) {
      assertEquals(
          output,
          run(
              folder,
              JAVA,
              "--add-modules",
              "jdk.incubator.vector",
              "-p",
              searchPath(entries),
              "-m",
              "user/user.Main"));
    }
  }

  @Test
  void theNormalOnlyProgramRunsOnTheModulePathAndAsAnImage() throws Exception {
    String path = searchPath(List.of(jar("normal-only"), built("normal-only", "lib")));
    String main = "com.example.normal/com.example.normal.Main";
    String output = run(folder, JAVA, "-p", path, "-m", main);
    assertEquals(
        Sampler.of(Distribution.parse("normal(mean=0, sd=1)"), UniformSource.seeded(42))
            .doubles()
            .limit(5)
            .boxed()
            .toList(),
        output.lines().map(Double::valueOf).toList());
    run(
        folder,
        Path.of(JAVA).resolveSibling("jlink"),
        "-p",
        path,
        "--add-modules",
        "com.example.normal,org.sortes.variates.normal,org.sortes.rng.lcg",
        "--output",
        "image");
    assertEquals(output, run(folder, folder.resolve("image/bin/java"), "-m", main));
  }

  private String sortes(String... arguments) throws IOException, InterruptedException {
    return run(
        folder,
        Stream.concat(
                Stream.of(JAVA, "-jar", "sortes.jar", "--plugins", "plugins"),
                Arrays.stream(arguments))
            .toArray());
  }

  @Test
  void aCopyOfTheCommandListsSamplesTruncatesTestsAndFitsWithPlugins() throws Exception {
    Files.copy(Repository.JAR, folder.resolve("sortes.jar"));
    Path plugins = Files.createDirectory(folder.resolve("plugins"));
    Files.copy(jar("distribution-plugin"), plugins.resolve("distribution.jar"));
    Files.copy(jar("engine-plugin"), plugins.resolve("engine.jar"));
    String listing = sortes("list");
    assertTrue(listing.contains("lindley") && listing.contains("sfc64"), listing);

    // Lindley's survival function is (1 + theta + theta x) exp(-theta x) / (1 + theta).
    String law = "lindley(theta=2)";
    String tail = "truncate(" + law + ", lower=0.5)";
    assertEquals(
        4.4 / 4 * Math.exp(-0.4), Double.parseDouble(sortes("eval", tail, "sf", "0.7")), 1e-9);
    sortes("sample", tail, "-n", "5000", "--engine", "sfc64", "--seed", "1", "-o", "tail.txt");
    assertTrue(
        pValue(sortes("test", "tail.txt", "--against", tail, "--test", "ks", "--json")) > 1e-4);
    assertTrue(
        pValue(sortes("test", "tail.txt", "--against", law, "--test", "ks", "--json")) < 1e-100);
    sortes("sample", law, "-n", "300", "--engine", "sfc64", "--seed", "2", "-o", "whole.txt");
    assertTrue(
        pValue(
                sortes(
                    "test",
                    "whole.txt",
                    "--against",
                    "lindley",
                    "--test",
                    "ks",
                    "--resamples",
                    "19",
                    "--seed",
                    "3",
                    "--json"))
            >= 0.05);
  }

  @Test
  void aPluginWithClosedFormsRunsOnTheKernelsAndWinsTheRankingOfItsOwnValues() throws Exception {
    Files.copy(Repository.JAR, folder.resolve("sortes.jar"));
    Path plugins = Files.createDirectory(folder.resolve("plugins"));
    Files.copy(jar("closed-form-plugin"), plugins.resolve("closed.jar"));
    Files.copy(jar("distribution-plugin"), plugins.resolve("density.jar"));
    String dagum = "dagum(a=8, p=0.2, scale=30)";
    String values = sortes("sample", dagum, "-n", "1000", "--seed", "1");
    assertEquals(
        values, sortes("sample", dagum, "-n", "1000", "--seed", "1", "--method", "ziggurat"));
    Files.writeString(folder.resolve("incomes.txt"), values);

    String json = sortes("fit", "incomes.txt", "--seed", "1", "--json");
    assertTrue(json.matches("(?s).*\"best\"\\s*:\\s*\"dagum\\(.*"), json);
    assertTrue(json.contains("lindley"), "the plugin that was not tried is named");
  }

  private static double pValue(String json) {
    return Double.parseDouble(json.replaceAll("(?s).*\"pValue\"\\s*:\\s*([^,\\s]+).*", "$1"));
  }

  /** A cluster of two executor JVMs on the loopback address, started as spark-submit starts it. */
  private String submit(Path application, String main, List<Path> jars, String... arguments)
      throws Exception {
    Path home = Files.createDirectories(folder.resolve("spark/jars")).getParent();
    Files.createFile(home.resolve("RELEASE"));
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      Path file = Path.of(entry);
      if (entry.endsWith(".jar") && !file.getFileName().toString().startsWith("sortes")) {
        Files.createSymbolicLink(
            home.resolve("jars")
                .resolve(Math.abs((long) entry.hashCode()) + "-" + file.getFileName()),
            file);
      }
    }
    Stream<Object> command =
        Stream.of(
            "env",
            "SPARK_HOME=" + home,
            "SPARK_SCALA_VERSION=2.13",
            "JAVA_HOME=" + System.getProperty("java.home"),
            JAVA,
            "-XX:TieredStopAtLevel=1",
            "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
            "--add-opens=java.base/java.nio=ALL-UNNAMED",
            "--add-opens=java.base/java.lang.invoke=ALL-UNNAMED",
            "-cp",
            home.resolve("jars") + "/*",
            "org.apache.spark.deploy.SparkSubmit",
            "--master",
            "local-cluster[2,1,1024]",
            "--conf",
            "spark.ui.enabled=false",
            "--conf",
            "spark.driver.host=127.0.0.1",
            "--conf",
            "spark.executor.extraJavaOptions=-XX:TieredStopAtLevel=1",
            "--jars",
            String.join(",", jars.stream().map(Path::toString).toList()),
            "--class",
            main,
            application);
    return run(folder, Stream.concat(command, Arrays.stream(arguments)).toArray());
  }

  @Test
  void executorsInOtherJvmsAgreeWithThreadsAndFindPlugins() throws Exception {
    List<Path> jars = new ArrayList<>(files(built("insurer", "lib"), ".jar"));
    jars.addAll(List.of(jar("insurer"), jar("distribution-plugin"), jar("engine-plugin")));
    Path driver = folder.resolve("driver.jar");
    java.util.spi.ToolProvider.findFirst("jar")
        .orElseThrow()
        .run(
            System.out,
            System.err,
            "cf",
            driver.toString(),
            "-C",
            TARGET.resolve("test-classes").toString(),
            "org/sortes/checks/ClusterDriver.class");
    String output = submit(driver, ClusterDriver.class.getName(), jars);
    assertTrue(output.contains("every year is the same:    true"), output);
    assertTrue(output.contains("plugins agree: true"), output);
  }
}

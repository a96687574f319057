package org.sortes.cli;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sortes.api.Providers;
import org.sortes.cli.io.Console;
import org.sortes.processes.ProcessType;
import org.sortes.processes.path.PathType;
import org.sortes.processes.plane.RegionType;

/** The jars of {@code --plugins}, as this thread's context class loader until they are closed. */
final class Plugins implements AutoCloseable {
  private final @Nullable ClassLoader previous = Thread.currentThread().getContextClassLoader();
  private final @Nullable URLClassLoader loader;
  private final List<String> problems;

  private Plugins(@Nullable URLClassLoader loader, List<String> problems) {
    this.loader = loader;
    this.problems = problems;
  }

  static Plugins install(List<Path> folders) throws IOException {
    if (folders.isEmpty()) {
      return new Plugins(null, List.of());
    }
    List<URL> urls = new ArrayList<>();
    List<String> problems = new ArrayList<>();
    for (Path folder : folders) {
      List<Path> jars = jarsIn(folder);
      if (jars.isEmpty()) {
        problems.add("there are no jars in " + folder);
      }
      for (Path jar : jars) {
        try {
          // A class loader passes over a damaged jar in silence.
          new JarFile(jar.toFile()).close();
          urls.add(jar.toUri().toURL());
        } catch (IOException damaged) {
          problems.add(jar + " cannot be read as a jar: " + damaged.getMessage());
        }
      }
    }
    URLClassLoader loader =
        new URLClassLoader(urls.toArray(new URL[0]), Plugins.class.getClassLoader());
    Plugins plugins = new Plugins(loader, problems);
    Thread.currentThread().setContextClassLoader(loader);
    return plugins;
  }

  private static List<Path> jarsIn(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      throw new IllegalArgumentException(
          "--plugins takes a folder of jars, but " + folder + " is not a folder");
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".jar"))
          .sorted()
          .toList();
    }
  }

  /** Warns of damaged jars, broken providers and contested ids. The others go on working. */
  void reportProblems(Console console) {
    if (loader != null) {
      Stream.of(
              problems,
              Providers.engines().problems(),
              Providers.families().problems(),
              Providers.methods().problems(),
              Providers.tests().problems(),
              Providers.vectors().problems(),
              Providers.copulas().problems(),
              ProcessType.installed().problems(),
              PathType.installed().problems(),
              RegionType.installed().problems())
          .flatMap(List::stream)
          .forEach(console::warn);
    }
  }

  @Override
  public void close() throws IOException {
    if (loader != null) {
      Thread.currentThread().setContextClassLoader(previous);
      loader.close();
    }
  }
}

package org.sortes.benchmarks;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Gives a work a copy of every library to itself. The JIT compiler then profiles it as if it were
 * alone in the JVM, and the last release can run beside today's code.
 */
public final class Isolation {
  /** The property that names the last release's {@code sortes.jar}. */
  static final String RELEASED = "sortes.released";

  private Isolation() {}

  /**
   * Sets a work up. It is called in the work's own class loader.
   *
   * @param section the name of a section
   * @param row a place in it
   * @param entry a place in that row
   * @return what to time
   */
  public static Runnable setUp(String section, int row, int entry) {
    return Section.valueOf(section).rows().get(row).entries().get(entry).work().setUp().get();
  }

  /** Sets a work up in a new class loader, from which it also finds its providers. */
  static Runnable isolate(Section section, int row, int entry, boolean released) {
    ClassLoader loader =
        new URLClassLoader(classPath(released), ClassLoader.getPlatformClassLoader());
    Thread.currentThread().setContextClassLoader(loader);
    try {
      Runnable work =
          (Runnable)
              loader
                  .loadClass(Isolation.class.getName())
                  .getMethod("setUp", String.class, int.class, int.class)
                  .invoke(null, section.name(), row, entry);
      return () -> {
        Thread.currentThread().setContextClassLoader(loader);
        work.run();
      };
    } catch (ReflectiveOperationException failure) {
      throw new IllegalStateException("could not set up row " + row + " of " + section, failure);
    } finally {
      Thread.currentThread().setContextClassLoader(Isolation.class.getClassLoader());
    }
  }

  private static URL[] classPath(boolean released) {
    List<Path> paths = new ArrayList<>();
    if (released) {
      paths.add(Path.of(System.getProperty(RELEASED)));
    }
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      if (!released || !isLibraryOfOurs(Path.of(entry))) {
        paths.add(Path.of(entry));
      }
    }
    try {
      URL[] urls = new URL[paths.size()];
      for (int i = 0; i < urls.length; i++) {
        urls[i] = paths.get(i).toUri().toURL();
      }
      return urls;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static boolean isLibraryOfOurs(Path entry) {
    return Files.isDirectory(entry)
        ? !Files.exists(entry.resolve("org/sortes/benchmarks"))
        : String.valueOf(entry.getFileName()).startsWith("sortes-");
  }
}

package org.sortes.checks;

import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;

/** The compiled module descriptors. */
final class Modules {
  private Modules() {}

  static Path classes(String folder) {
    return Repository.ROOT.resolve(folder).resolve("target/classes");
  }

  static ModuleDescriptor descriptor(String folder) {
    return ModuleFinder.of(classes(folder)).findAll().iterator().next().descriptor();
  }

  /** The packages that users see. */
  static Set<String> exportedPackages() {
    Set<String> packages = new TreeSet<>(Set.of("org.sortes.spark"));
    Repository.LIBRARIES.stream()
        .flatMap(folder -> descriptor(folder).exports().stream())
        .filter(exports -> !exports.isQualified())
        .forEach(exports -> packages.add(exports.source()));
    return packages;
  }
}

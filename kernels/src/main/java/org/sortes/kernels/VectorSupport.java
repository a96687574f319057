package org.sortes.kernels;

import java.util.Optional;

/** Decides, once, whether the kernels use the Vector API. They give the same bits either way. */
public final class VectorSupport {
  /**
   * True if the JVM was started with {@code --add-modules jdk.incubator.vector} and it will pay.
   */
  public static final boolean ENABLED = detect();

  private VectorSupport() {}

  private static boolean detect() {
    Optional<Module> vector = ModuleLayer.boot().findModule("jdk.incubator.vector");
    if (vector.isEmpty()) {
      return false;
    }
    VectorSupport.class.getModule().addReads(vector.get());
    try {
      return VectorKernels.isWorthwhile();
    } catch (LinkageError changed) {
      // The module is incubating: a later JDK may have changed what the kernels call.
      return false;
    }
  }
}

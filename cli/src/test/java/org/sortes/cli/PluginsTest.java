package org.sortes.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sortes.cli.Run.sortes;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sortes.api.Engine;
import org.sortes.api.Spec;
import org.sortes.api.UniformSource;

class PluginsTest {
  @TempDir Path folder;

  /** Only a plugin jar declares it. */
  public static final class Constant implements Engine {
    @Override
    public String id() {
      return "constant";
    }

    @Override
    public UniformSource create(Spec spec, long seed) {
      return () -> seed;
    }
  }

  private void jar(String name, String engine) throws IOException {
    try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(folder.resolve(name)))) {
      jar.putNextEntry(new JarEntry("META-INF/services/" + Engine.class.getName()));
      jar.write(engine.getBytes(UTF_8));
    }
  }

  @Test
  void theOptionWorksBeforeOrAfterTheCommandAndForOneRunAlone() throws IOException {
    jar("good.jar", Constant.class.getName());
    long quarter = 1L << 62;
    Run before =
        sortes("--plugins", folder, "rng", "--engine", "constant", "--seed", quarter, "-n", 1);
    assertArrayEquals(new double[] {0.25}, before.numbers());
    assertEquals("", before.err());
    assertTrue(sortes("list", "engines", "--plugins", folder).out().contains("constant\n"));
    sortes("rng", "--engine", "constant").isRefused("unknown engine 'constant'");
  }

  @Test
  void whatIsBrokenIsReportedAndTheRestWorks() throws IOException {
    jar("a.jar", "com.example.Absent");
    jar("b.jar", Constant.class.getName());
    Files.writeString(folder.resolve("c.jar"), "not a jar");
    Run run = sortes("--plugins=" + folder, "list", "engines").succeeds();
    assertTrue(run.out().contains("constant\n"));
    assertTrue(run.err().contains("com.example.Absent"), run.err());
    assertTrue(run.err().contains("c.jar cannot be read as a jar"), run.err());
  }

  @Test
  void aMistakenFolderIsNamed() {
    sortes("--plugins", folder.resolve("absent"), "list").isRefused("absent is not a folder");
    assertTrue(sortes("--plugins", folder, "list", "engines").succeeds().err().contains("no jars"));
  }
}

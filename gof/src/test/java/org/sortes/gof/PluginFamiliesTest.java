package org.sortes.gof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.example.PluginFamilies.Asking;
import com.example.PluginFamilies.Shadowing;
import com.example.PluginFamilies.Silent;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sortes.api.Family;
import org.sortes.api.Parallel;
import org.sortes.distributions.Weibull;

class PluginFamiliesTest {
  @Test
  void thoseThatAskAreTriedAndTheOthersAreNamed(@TempDir Path folder) throws IOException {
    Files.write(
        Files.createDirectories(folder.resolve("META-INF/services"))
            .resolve(Family.class.getName()),
        List.of(Silent.class.getName(), Asking.class.getName(), Shadowing.class.getName()));
    double[] data = new double[100];
    Arrays.setAll(data, i -> Weibull.of(3, 2).quantile((i + 0.5) / 100));
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    try (URLClassLoader plugins = new URLClassLoader(new URL[] {folder.toUri().toURL()}, before)) {
      thread.setContextClassLoader(plugins);
      Ranking ranking =
          Ranker.standard().withResamples(19).withParallel(Parallel.withThreads(1)).rank(data);
      assertEquals("asking", ranking.best().orElseThrow().family());
      assertEquals(List.of("burr", "silent"), ranking.pluginsNotTried());
      assertTrue(ranking.toString().contains("only when named: burr, silent."), ranking::toString);
      List<String> richer =
          new Shortlist(false, new HashMap<>())
              .secondRound(true, true).stream()
                  .flatMap(List::stream)
                  .map(Object::toString)
                  .toList();
      assertTrue(richer.contains("sortes.burr") && !richer.contains("burr"), richer::toString);
    } finally {
      thread.setContextClassLoader(before);
    }
  }
}

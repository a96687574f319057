package org.sortes.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sortes.api.Distribution;
import org.sortes.api.Sampler;
import org.sortes.api.UniformSource;
import org.sortes.data.Data;
import org.sortes.gof.Ranker;

/** The report as a browser sees it. */
class ReportBrowserTest {
  private static final String NAME = "</title></svg><img id=injected src=x>&amp;";
  private static final String AS_TEXT =
      "&lt;/title&gt;&lt;/svg&gt;&lt;img id=injected src=x&gt;&amp;amp;";

  /** The fill of the bars. */
  private static final int PALE_BLUE = 0xC6DDF0;

  @TempDir Path folder;
  private Path page;

  @BeforeEach
  void writeReport() throws IOException {
    page = folder.resolve("fit.html");
    double[] values = new double[80];
    Sampler.of(Distribution.parse("gamma(shape=3, rate=1)"), UniformSource.seeded(1)).fill(values);
    Ranker ranker =
        Ranker.standard().withFamilies("gamma", "uniform").withResamples(99).withSeed(1);
    FitReport.of(ranker.rank(values), Data.of(NAME, values)).save(page);
  }

  @Test
  void needsNoOtherFileAndKeepsNamesAsText() throws IOException {
    String html = Files.readString(page);
    assertTrue(html.contains("<h1>Which distribution fits " + AS_TEXT + "?</h1>"));
    for (String reference : List.of("<img", "<script", "<link", "href=", "@import")) {
      assertFalse(html.contains(reference), reference);
    }
  }

  @Test
  void showsFourChartsInChromium() throws IOException, InterruptedException {
    Optional<Path> chromium = chromium();
    assumeTrue(chromium.isPresent(), "no chromium on PATH");
    Path picture = folder.resolve("page.png");
    String dom = open(chromium.get(), "--dump-dom", "--screenshot=" + picture);
    assertEquals(4, dom.split("<figure><svg", -1).length - 1);
    assertTrue(dom.contains("<h1>Which distribution fits " + AS_TEXT + "?</h1>"));
    assertFalse(dom.contains("<img"));
    assertTrue(dom.contains("The best fit is gamma"));

    BufferedImage image = ImageIO.read(picture.toFile());
    int width = image.getWidth();
    int[] pixels = image.getRGB(0, 0, width, image.getHeight(), null, 0, width);
    long bars = Arrays.stream(pixels).filter(rgb -> (rgb & 0xffffff) == PALE_BLUE).count();
    assertTrue(bars > 30_000, "pixels of bars: " + bars);
  }

  private static Optional<Path> chromium() {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .flatMap(dir -> Stream.of("chromium", "chromium-browser").map(name -> Path.of(dir, name)))
        .filter(Files::isExecutable)
        .findFirst();
  }

  private String open(Path chromium, String... actions) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                chromium.toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--window-size=1200,2000",
                "--user-data-dir=" + folder.resolve("profile")));
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox"); // Chromium will not start as root with its sandbox.
    }
    command.addAll(List.of(actions));
    command.add(page.toUri().toString());
    Path dom = folder.resolve("dom.html");
    Path log = folder.resolve("chromium.log");
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(dom.toFile())
            .redirectError(log.toFile())
            .start();
    try {
      assertTrue(process.waitFor(3, TimeUnit.MINUTES), "Chromium did not end");
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
    assertEquals(0, process.exitValue(), Files.readString(log));
    return Files.readString(dom);
  }
}

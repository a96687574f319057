package org.sortes.cli.process;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sortes.cli.process.EventsCommandTest.column;
import static org.sortes.cli.process.EventsCommandTest.run;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sortes.api.UniformSource;
import org.sortes.cli.Run;
import org.sortes.processes.plane.PlanarProcess;
import org.sortes.processes.plane.Points;
import org.sortes.processes.plane.Region;

class PointsCommandTest {
  @Test
  void givesTheLibrarysPointsAndAChart(@TempDir Path folder) throws IOException {
    Path chart = folder.resolve("points.svg");
    Run output =
        run("", "points --intensity 30 --region disc(radius=1) --runs 2 --seed 5 --plot", chart);
    Points second =
        PlanarProcess.of(Region.disc(0, 0, 1), 30).sample(UniformSource.seeded(5).stream(2));
    assertTrue(output.out().startsWith("run,x,y\n"));
    assertArrayEquals(second.x(), column(output, 2, 1));
    assertArrayEquals(second.y(), column(output, 2, 2));
    assertTrue(Files.readString(chart).contains("intensity 30 on disc(radius=1)"));
  }

  /** Each p-value would fall below 1e-5 by chance that often. */
  @Test
  void itsOwnOutputFitsItsModelAndNoUniformScatter() {
    String region = " --region under(f=\"1+x\",lower=0,upper=2)";
    String points = run("", "points --intensity 200*y --seed 1" + region).succeeds().out();
    JsonNode fit =
        run(points, "points --intensity 200*y --check - --quadrats 4x3 --json" + region).json();
    assertEquals("quadrat(columns=4, rows=3)", fit.at("/results/0/test").asText());
    assertTrue(fit.at("/results/0/pValue").asDouble() > 1e-5);
    assertTrue(fit.at("/results/1/pValue").asDouble() > 1e-5);
    assertTrue(
        run(points, "points --check - --level 1e-5" + region)
            .out()
            .contains("speak against a uniform scatter"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--intensity 1 --region polygon(0:0,1:1,1:0,0:1)|crosses",
        "--intensity x --region disc(radius=1)|the intensity at",
        "--intensity 5 --bound 4 --region disc(radius=1)|violated",
        "--intensity 1 --region disq(radius=1)|did you mean",
        "--region disc(radius=1)|needs --intensity",
        "--region disc(radius=1) --check -|(3, 4) is outside",
        "--region disc(radius=9) --check - --quadrats many|--quadrats"
      })
  void badInputGetsOneMessage(String arguments, String phrase) {
    run("x,y\n3,4\n", "points --seed 1 " + arguments).isRefused(phrase);
  }
}

package org.sortes.cli.process;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sortes.cli.process.EventsCommandTest.column;
import static org.sortes.cli.process.EventsCommandTest.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sortes.api.UniformSource;
import org.sortes.cli.Run;
import org.sortes.processes.path.PathProcess;
import org.sortes.processes.path.TimeGrid;

class PathsCommandTest {
  private static final String GBM = "gbm(start=100,drift=0.05,volatility=0.2)";

  @Test
  void theRunsAreTheSamplersPathsFromTimeZero(@TempDir Path folder) throws IOException {
    Path chart = folder.resolve("fan.svg");
    Run output = run("", "paths " + GBM + " --until 1 --steps 4 --runs 2 --seed 42 --plot", chart);
    assertTrue(output.out().startsWith("run,time,value\n1,0,100\n1,0.25,"), output.out());
    double[] both =
        PathProcess.parse(GBM)
            .on(TimeGrid.regular(1, 4))
            .sampler(UniformSource.seeded(42))
            .sample(2);
    assertArrayEquals(
        Arrays.copyOfRange(both, 4, 8), Arrays.copyOfRange(column(output, 2, 2), 1, 5));
    assertTrue(Files.readString(chart).contains(GBM));
  }

  @Test
  void severalVariablesHaveAColumnEach() {
    assertEquals(
        "run,time,x1,x2\n1,0,1,2\n1,0.5,2,1.5\n1,3,7,-1\n",
        run("", "paths brownian(start=[1,2],drift=[2,-1],volatility=0) --times 0,1/2,3 --seed 1")
            .succeeds()
            .out());
    assertEquals(
        List.of("brownian", "cir", "gbm", "ou"),
        run("", "list paths --json").json().findValuesAsText("id"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "brownian --until 1|--until and --steps",
        "brownian --until 1 --steps 2 --times 1|or else --times",
        "brownian --until 1 --steps 0|number of steps",
        "brownian --until 1 --steps 1e12|1000000",
        "brownian --until=-1 --steps 1|until must be",
        "brownian --until 1 --steps 1 --runs 0|--runs",
        "brownian --times 0|number of steps",
        "gbm --until 1 --steps 1|needs the parameter start",
        "gmb --until 1 --steps 1|did you mean 'gbm'"
      })
  void badInputGetsOneMessage(String arguments, String phrase) {
    run("", "paths --seed 1 " + arguments).isRefused(phrase);
  }
}

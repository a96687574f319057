package org.sortes.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.sortes.api.Parallel;
import org.sortes.gof.GoodnessOfFit;

/** Our side of the comparison with a call of SciPy's bootstrap, which command.py makes. */
public final class Bootstrap {
  private Bootstrap() {}

  /**
   * Makes the call twice, and prints the seconds that the second took.
   *
   * @param arguments a file of values, and the number of threads
   */
  public static void main(String[] arguments) throws IOException {
    double[] data =
        Files.readAllLines(Path.of(arguments[0])).stream().mapToDouble(Double::valueOf).toArray();
    GoodnessOfFit test =
        GoodnessOfFit.against("gamma")
            .withTests("ad")
            .withResamples(9999)
            .withParallel(Parallel.withThreads(Integer.parseInt(arguments[1])));
    test.test(data);
    long start = System.nanoTime();
    test.test(data);
    System.out.println((System.nanoTime() - start) / 1e9);
  }
}

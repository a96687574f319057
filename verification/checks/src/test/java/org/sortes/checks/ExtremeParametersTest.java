package org.sortes.checks;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.sortes.api.Providers;

/**
 * Each family's default sampler keeps its contract over many orders of magnitude of its parameters.
 */
class ExtremeParametersTest {
  private static final int MEMBERS = Integer.getInteger("sweep.members", 12);

  @TestFactory
  Stream<DynamicTest> defaults() {
    return Providers.families().all().stream()
        .filter(RandomMembers::serves)
        .flatMap(family -> RandomMembers.of(family, MEMBERS).stream())
        .flatMap(d -> Contracts.method(d.defaultMethod(), List.of(d.toString()), 5000, 0));
  }
}

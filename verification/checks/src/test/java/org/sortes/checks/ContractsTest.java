package org.sortes.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.sortes.api.Providers;

/** Every provider that discovery finds is held to the contract that plugins are. */
class ContractsTest {
  @Test
  void noProviderIsBroken() {
    Stream.of(Providers.engines(), Providers.families(), Providers.methods(), Providers.tests())
        .forEach(providers -> assertEquals(List.of(), providers.problems()));
  }

  @TestFactory
  Stream<DynamicTest> engines() {
    return Examples.engines().stream().flatMap(Contracts::engine);
  }

  @TestFactory
  Stream<DynamicTest> families() {
    return Providers.families().all().stream()
        .flatMap(family -> Contracts.family(Examples.of(family)));
  }

  /** A method gets a million draws of its first example, and fewer of each of the others. */
  @TestFactory
  Stream<DynamicTest> methods() {
    return Providers.methods().all().stream()
        .flatMap(
            method -> {
              String spec = method.id();
              List<String> examples = Examples.of(method);
              // The greatest difference between the Irwin-Hall cdf of order 12 and the normal's.
              double error = method.id().equals("sum-of-uniforms") ? 0.0024 : 0;
              return Stream.concat(
                  Contracts.method(spec, examples.subList(0, 1), 1_000_000, error),
                  examples.stream()
                      .skip(1)
                      .flatMap(e -> Contracts.method(spec, List.of(e), 20_000, error)));
            });
  }

  @TestFactory
  Stream<DynamicTest> tests() {
    return Providers.tests().all().stream().flatMap(test -> Contracts.test(test.id()));
  }
}

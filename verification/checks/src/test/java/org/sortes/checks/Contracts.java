package org.sortes.checks;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.sortes.tck.EngineContract;
import org.sortes.tck.FamilyContract;
import org.sortes.tck.FitTestContract;
import org.sortes.tck.MethodContract;

/** The published contracts, applied to a provider that is named at run time. */
final class Contracts {
  private Contracts() {}

  static Stream<DynamicTest> engine(String spec) {
    return new EngineContract() {
      @Override
      protected String engine() {
        return spec;
      }
    }.contract();
  }

  static Stream<DynamicTest> family(List<String> specs) {
    return new FamilyContract() {
      @Override
      protected List<String> examples() {
        return specs;
      }
    }.contract();
  }

  static Stream<DynamicTest> method(String spec, List<String> specs, int draws, double cdfError) {
    return new MethodContract() {
      @Override
      protected String method() {
        return spec;
      }

      @Override
      protected List<String> examples() {
        return specs;
      }

      @Override
      protected int draws() {
        return draws;
      }

      @Override
      protected double cdfError() {
        return cdfError;
      }
    }.contract();
  }

  static Stream<DynamicTest> test(String spec) {
    return new FitTestContract() {
      @Override
      protected String test() {
        return spec;
      }

      @Override
      protected int repetitions() {
        // Each of its p-values is a simulation.
        return spec.equals("data-driven-smooth") ? 200 : super.repetitions();
      }
    }.contract();
  }
}

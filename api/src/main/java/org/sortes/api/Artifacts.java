package org.sortes.api;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Which artifact holds each built-in provider, so that a message can name the one to add. */
final class Artifacts {
  static final String DEFAULT_ENGINE = "xoshiro256x128";

  private static final Map<String, List<String>> METHODS =
      Map.of(
          "sortes-variates-inverse",
          List.of(
              "alias",
              "by-component",
              "clamping",
              "composition",
              "convolution",
              "discarding",
              "erlang",
              "inversion",
              "numerical-inversion",
              "repetition",
              "rescaling"),
          "sortes-variates-normal",
          List.of("box-muller", "polar", "sum-of-uniforms", "ziggurat"),
          "sortes-variates-rejection",
          List.of(
              "best-fisher",
              "fastest",
              "lemire",
              "marsaglia-tsang",
              "michael-schucany-haas",
              "rejection",
              "strips",
              "table-free",
              "table-rejection",
              "tdr",
              "transformation",
              "truncated-normal"));

  private Artifacts() {}

  /** The artifact that holds the method {@code id}, if that is one of ours. */
  static Optional<String> ofMethod(String id) {
    return METHODS.entrySet().stream()
        .filter(entry -> entry.getValue().contains(id))
        .map(Map.Entry::getKey)
        .findFirst();
  }
}

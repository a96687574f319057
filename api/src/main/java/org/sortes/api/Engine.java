package org.sortes.api;

/** The plugin interface of a uniform generator, behind {@link UniformSource#of(String, long)}. */
public interface Engine extends Provider {
  /**
   * Starts the engine.
   *
   * @param spec the engine's parameters, if it has any
   * @param seed the seed
   * @return a new source
   */
  UniformSource create(Spec spec, long seed);

  /**
   * Continues from a state that one of this engine's sources saved.
   *
   * @param state the saved state
   * @return a new source
   * @throws IllegalArgumentException if the words are not a state of this engine
   */
  default UniformSource restore(EngineState state) {
    throw new IllegalArgumentException("the engine " + id() + " has no saved states");
  }
}

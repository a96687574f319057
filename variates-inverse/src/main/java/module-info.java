/** Sampling by inversion, alias tables and composition. */
@SuppressWarnings("module") // The module named below is built after this one.
module org.sortes.variates.inverse {
  requires transitive org.sortes.api;
  requires org.sortes.distributions;
  requires org.sortes.kernels;
  requires static com.google.auto.service;
  requires static org.jspecify;

  exports org.sortes.variates.inverse;
  exports org.sortes.variates.inverse.variance;
  exports org.sortes.variates.inverse.discrete to
      org.sortes.variates.rejection;

  provides org.sortes.api.SamplingMethod with
      org.sortes.variates.inverse.combined.ByComponent,
      org.sortes.variates.inverse.combined.Clamping,
      org.sortes.variates.inverse.combined.Composition,
      org.sortes.variates.inverse.combined.Discarding,
      org.sortes.variates.inverse.combined.Rescaling,
      org.sortes.variates.inverse.continuous.Inversion,
      org.sortes.variates.inverse.discrete.AliasMethod,
      org.sortes.variates.inverse.discrete.Repetition,
      org.sortes.variates.inverse.numerical.NumericalInversion,
      org.sortes.variates.inverse.sums.Convolution,
      org.sortes.variates.inverse.sums.Erlang;
}

/** Sampling by inversion, alias tables and composition. */
module org.sortes.variates.inverse {
  requires transitive org.sortes.api;
  requires org.sortes.distributions;
  requires org.sortes.kernels;
  requires static com.google.auto.service;
  requires static org.jspecify;

  exports org.sortes.variates.inverse;
  exports org.sortes.variates.inverse.variance;

  provides org.sortes.api.SamplingMethod with
      org.sortes.variates.inverse.combined.ByComponent,
      org.sortes.variates.inverse.combined.Composition,
      org.sortes.variates.inverse.combined.Discarding,
      org.sortes.variates.inverse.combined.Rescaling,
      org.sortes.variates.inverse.continuous.Inversion,
      org.sortes.variates.inverse.discrete.AliasMethod,
      org.sortes.variates.inverse.numerical.NumericalInversion,
      org.sortes.variates.inverse.sums.Convolution,
      org.sortes.variates.inverse.sums.Erlang;
}

/** Sampling by inversion, alias tables and composition. */
module org.sortes.variates.inverse {
  requires transitive org.sortes.api;
  requires org.sortes.distributions;
  requires org.sortes.kernels;
  requires static com.google.auto.service;
  requires static org.jspecify;

  exports org.sortes.variates.inverse;

  provides org.sortes.api.SamplingMethod with
      org.sortes.variates.inverse.continuous.Inversion,
      org.sortes.variates.inverse.discrete.AliasMethod,
      org.sortes.variates.inverse.numerical.NumericalInversion;
}

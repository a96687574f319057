/** Sobol points, Latin hypercubes, and Monte Carlo estimates with error bars. */
module org.sortes.montecarlo {
  requires transitive org.sortes.api;
  requires transitive org.sortes.distributions;
  requires org.sortes.kernels;
  requires hipparchus.core;
  requires static com.google.auto.service;
  requires static org.jspecify;

  exports org.sortes.montecarlo;

  uses org.sortes.montecarlo.Design;

  provides org.sortes.montecarlo.Design with
      org.sortes.montecarlo.design.LatinHypercube,
      org.sortes.montecarlo.design.Sobol;
}

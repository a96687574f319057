/** Array arithmetic behind the samplers. Not for direct use. */
@SuppressWarnings("module") // The modules named below are built after this one.
module org.sortes.kernels {
  requires static org.jspecify;

  exports org.sortes.kernels to
      org.sortes.distributions,
      org.sortes.gof,
      org.sortes.montecarlo,
      org.sortes.multivariate,
      org.sortes.numerics,
      org.sortes.processes,
      org.sortes.rng.lcg,
      org.sortes.variates.inverse,
      org.sortes.variates.normal,
      org.sortes.variates.rejection;
}

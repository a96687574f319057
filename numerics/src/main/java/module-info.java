/** Special functions, quadrature, root finders and optimisers. Not for direct use. */
@SuppressWarnings("module") // The modules named below are built after this one.
module org.sortes.numerics {
  requires org.apache.commons.numbers.core;
  requires org.apache.commons.numbers.gamma;
  requires org.sortes.kernels;
  requires static org.jspecify;

  exports org.sortes.numerics to
      org.sortes.distributions,
      org.sortes.gof,
      org.sortes.montecarlo,
      org.sortes.multivariate,
      org.sortes.processes,
      org.sortes.variates.inverse,
      org.sortes.variates.normal,
      org.sortes.variates.rejection;
  exports org.sortes.numerics.linear to
      org.sortes.montecarlo,
      org.sortes.multivariate,
      org.sortes.processes;
  exports org.sortes.numerics.optimize to
      org.sortes.distributions,
      org.sortes.gof,
      org.sortes.montecarlo,
      org.sortes.multivariate,
      org.sortes.processes,
      org.sortes.variates.inverse,
      org.sortes.variates.normal,
      org.sortes.variates.rejection;
  exports org.sortes.numerics.quadrature to
      org.sortes.distributions,
      org.sortes.gof,
      org.sortes.montecarlo,
      org.sortes.multivariate,
      org.sortes.processes,
      org.sortes.variates.inverse,
      org.sortes.variates.normal,
      org.sortes.variates.rejection;
  exports org.sortes.numerics.special to
      org.sortes.distributions,
      org.sortes.gof,
      org.sortes.montecarlo,
      org.sortes.multivariate,
      org.sortes.processes,
      org.sortes.variates.inverse,
      org.sortes.variates.normal,
      org.sortes.variates.rejection;
}

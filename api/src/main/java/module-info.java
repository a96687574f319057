/** The interfaces, the spec syntax and provider discovery. */
@SuppressWarnings("module") // The modules named below are built after this one.
module org.sortes.api {
  requires static org.jspecify;

  exports org.sortes.api;
  exports org.sortes.api.internal to
      org.sortes.distributions,
      org.sortes.gof,
      org.sortes.montecarlo,
      org.sortes.multivariate,
      org.sortes.processes,
      org.sortes.rng.lcg,
      org.sortes.variates.inverse,
      org.sortes.variates.normal,
      org.sortes.variates.rejection;
  exports org.sortes.api.internal.discovery to
      org.sortes.montecarlo,
      org.sortes.processes;
  exports org.sortes.api.internal.sampling to
      org.sortes.multivariate,
      org.sortes.processes,
      org.sortes.rng.lcg,
      org.sortes.variates.inverse,
      org.sortes.variates.normal,
      org.sortes.variates.rejection;

  uses org.sortes.api.CopulaFamily;
  uses org.sortes.api.Engine;
  uses org.sortes.api.Family;
  uses org.sortes.api.FitTest;
  uses org.sortes.api.SamplingMethod;
  uses org.sortes.api.VectorFamily;
}

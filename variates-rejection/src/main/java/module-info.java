/** Sampling by rejection, with a given or an automatic envelope. */
module org.sortes.variates.rejection {
  requires transitive org.sortes.api;
  requires org.sortes.distributions;
  requires org.sortes.kernels;
  requires org.sortes.numerics;
  requires org.sortes.variates.inverse;
  requires org.sortes.variates.normal;
  requires static com.google.auto.service;
  requires static org.jspecify;

  exports org.sortes.variates.rejection;

  provides org.sortes.api.SamplingMethod with
      org.sortes.variates.rejection.discrete.Lemire,
      org.sortes.variates.rejection.discrete.TableFree,
      org.sortes.variates.rejection.discrete.TableRejection,
      org.sortes.variates.rejection.envelope.RejectionMethod,
      org.sortes.variates.rejection.envelope.Tdr,
      org.sortes.variates.rejection.special.BestFisher,
      org.sortes.variates.rejection.special.MichaelSchucanyHaas,
      org.sortes.variates.rejection.special.TruncatedNormal,
      org.sortes.variates.rejection.strips.Fastest,
      org.sortes.variates.rejection.strips.Strips,
      org.sortes.variates.rejection.transformation.MarsagliaTsang,
      org.sortes.variates.rejection.transformation.Transformation;
}

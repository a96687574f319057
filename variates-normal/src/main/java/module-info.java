/** The ziggurats and the classical normal generators. */
module org.sortes.variates.normal {
  requires transitive org.sortes.api;
  requires org.sortes.distributions;
  requires org.sortes.kernels;
  requires static com.google.auto.service;
  requires static org.jspecify;

  provides org.sortes.api.SamplingMethod with
      org.sortes.variates.normal.classical.BoxMuller,
      org.sortes.variates.normal.classical.Polar,
      org.sortes.variates.normal.classical.SumOfUniforms,
      org.sortes.variates.normal.ziggurat.ZigguratMethod;
}

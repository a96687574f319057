/** Charts, the HTML report of a fit, and JSON. */
module org.sortes.report {
  requires transitive org.sortes.data;
  requires transitive org.sortes.gof;
  requires transitive org.sortes.montecarlo;
  requires transitive org.sortes.multivariate;
  requires transitive org.sortes.processes;
  requires com.fasterxml.jackson.core;
  requires java.desktop;
  requires org.apache.xmlgraphics.batik.svggen;
  requires org.knowm.xchart;
  requires static org.jspecify;

  exports org.sortes.report;
}

/** Reads numbers from CSV, xlsx and plain lists. */
module org.sortes.data {
  requires transitive org.sortes.distributions;
  requires ch.randelshofer.fastdoubleparser;
  requires de.siegmar.fastcsv;
  requires java.xml;
  requires static org.jspecify;

  exports org.sortes.data;
}

/** Events in time and points in the plane. */
module org.sortes.processes {
  requires transitive org.sortes.api;
  requires org.sortes.distributions;
  requires org.sortes.kernels;
  requires static com.google.auto.service;
  requires static org.jspecify;
}

/** Array arithmetic behind the samplers. Not for direct use. */
module org.sortes.kernels {
  requires static org.jspecify;
}

/** Names the API alone: the implementations are found as services. */
module com.example.normal {
  requires org.sortes.api;
}

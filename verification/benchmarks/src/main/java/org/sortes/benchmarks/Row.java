package org.sortes.benchmarks;

import java.util.ArrayList;
import java.util.List;

/** One job, and the ways of doing it that are timed in turn. */
record Row(String job, List<Entry> entries) {
  /** What a work stands for in its row. */
  enum Role {
    /** Our usual way. */
    OURS,
    /** The same code on the last release. */
    RELEASED,
    /** Our way with the method {@code fastest}. */
    FASTEST,
    /** Making the sampler for that. */
    SET_UP,
    /** What ours is compared with. Of several, the tables show the fastest. */
    PEER
  }

  record Entry(Role role, Work work) {}

  static Row of(String job, Work ours, List<Work> peers) {
    Row row = new Row(job, List.of(new Entry(Role.OURS, ours)));
    for (Work peer : peers) {
      row = row.with(Role.PEER, peer);
    }
    return row;
  }

  static Row of(String job, Work ours, Work peer) {
    return of(job, ours, List.of(peer));
  }

  Row with(Role role, Work work) {
    List<Entry> more = new ArrayList<>(entries);
    more.add(new Entry(role, work));
    return new Row(job, List.copyOf(more));
  }

  /** Also times our work on the last release, which must have everything that the work calls. */
  Row andReleased() {
    return with(Role.RELEASED, entries.get(0).work());
  }
}

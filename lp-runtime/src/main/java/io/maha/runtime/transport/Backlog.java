package io.maha.runtime.transport;

import io.aeron.Aeron;
import io.aeron.AeronCounters;
import io.aeron.Publication;
import java.util.List;
import org.agrona.concurrent.status.CountersReader;

/** Tells whether frames that LPs have written still wait for room on the network. */
final class Backlog {
  private final CountersReader counters;
  private final Publication[] publications;
  private final int[] sentCounters;

  /** Takes the publications that go over UDP. */
  Backlog(Aeron client, List<Publication> remote) {
    counters = client.countersReader();
    publications = remote.toArray(Publication[]::new);
    sentCounters = remote.stream().mapToInt(this::sentCounterOf).toArray();
  }

  private int sentCounterOf(Publication publication) {
    return counters.findByTypeIdAndRegistrationId(
        AeronCounters.DRIVER_SENDER_POSITION_TYPE_ID, publication.originalRegistrationId());
  }

  /** Any thread may ask, until the driver is closed. */
  boolean exists() {
    for (int i = 0; i < publications.length; i++) {
      if (publications[i].position() > counters.getCounterValue(sentCounters[i])) {
        return true;
      }
    }
    return false;
  }
}

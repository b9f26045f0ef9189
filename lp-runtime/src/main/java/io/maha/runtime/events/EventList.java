package io.maha.runtime.events;

import io.maha.runtime.checkpoint.Undelivered;
import io.maha.runtime.codec.Decoder;
import io.maha.runtime.codec.Encoder;
import java.util.ArrayList;
import java.util.List;

/** Events that are on no agenda: those just emitted, and those of a checkpoint. */
public final class EventList implements Undelivered {
  private final List<Event> events = new ArrayList<>();

  public void add(Event event) {
    events.add(event);
  }

  Event get(int index) {
    return events.get(index);
  }

  @Override
  public int size() {
    return events.size();
  }

  @Override
  public void write(int index, Encoder out) {
    events.get(index).write(out);
  }

  @Override
  public void restore(Decoder in, int lps) {
    add(Event.read(in.getByte(), in, lps));
  }

  @Override
  public void skip(Decoder in) {
    Event.read(in.getByte(), in, 1);
  }

  @Override
  public void clear() {
    events.clear();
  }
}

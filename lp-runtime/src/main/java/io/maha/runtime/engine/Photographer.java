package io.maha.runtime.engine;

import io.maha.runtime.RunListener;
import io.maha.runtime.Snapshot;
import io.maha.runtime.codec.Decoder;
import io.maha.runtime.codec.Encoder;
import io.maha.runtime.codec.ScalarFields;
import io.maha.runtime.entity.Residents;
import io.maha.runtime.transport.Peers;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Takes the snapshots that LP 0's listener asks for, which it must do a round ahead. */
final class Photographer {
  private final Residents residents;
  private final Peers peers;
  private final RunListener listener;
  private final Encoder state = Encoder.forDigest();
  private Optional<Snapshot.Request> request = Optional.empty();

  Photographer(Residents residents, Peers peers, RunListener listener) {
    this.residents = residents;
    this.peers = peers;
    this.listener = listener;
  }

  /** Writes LP 0's section of a round before the step. */
  void writeRequest(long step) {
    if (peers.self() != 0) {
      return;
    }
    Optional<Snapshot.Request> wanted = listener.snapshotWanted(step);
    for (int peer = 0; peer < peers.count(); peer++) {
      Encoder out = peers.to(peer);
      out.putBoolean(wanted.isPresent());
      if (wanted.isPresent()) {
        out.putDouble(wanted.get().fraction());
        out.putBoolean(wanted.get().withFields());
      }
    }
  }

  void readRequest() {
    Decoder in = peers.from(0);
    request =
        in.getBoolean()
            ? Optional.of(new Snapshot.Request(in.getDouble(), in.getBoolean()))
            : Optional.empty();
  }

  /** Takes a round of its own, if a snapshot was asked for. */
  void takeIfRequested(long step) {
    if (request.isEmpty()) {
      return;
    }
    for (int slot = 0; slot < residents.slots(); slot++) {
      if (request.get().includes(residents.id(slot))) {
        write(slot, request.get().withFields(), peers.to(0));
      }
    }
    peers.exchange();
    if (peers.self() == 0) {
      listener.snapshot(new Snapshot(step, readAll(request.get().withFields())));
    }
  }

  private void write(int slot, boolean withFields, Encoder out) {
    out.putCount(residents.id(slot));
    out.putDouble(residents.x(slot));
    out.putDouble(residents.y(slot));
    if (!withFields) {
      return;
    }
    Object entity = Objects.requireNonNull(residents.entity(slot));
    out.putString(entity.getClass().getSimpleName());
    out.putLong(hashOf(slot));
    Map<String, String> fields = ScalarFields.of(entity);
    out.putCount(fields.size());
    fields.forEach(
        (name, value) -> {
          out.putString(name);
          out.putString(value);
        });
  }

  private long hashOf(int slot) {
    state.clear();
    residents.write(slot, state);
    long hash = 0;
    for (int i = 0; i < state.length(); i++) {
      hash = Long.rotateLeft(hash + state.bytes()[i] + 1, 23) * 0x9E3779B97F4A7C15L;
    }
    return hash;
  }

  private List<Snapshot.Entry> readAll(boolean withFields) {
    List<Snapshot.Entry> entries = new ArrayList<>();
    for (int peer = 0; peer < peers.count(); peer++) {
      for (Decoder in = peers.from(peer); in.hasMore(); ) {
        entries.add(
            new Snapshot.Entry(
                in.getCount(),
                peer,
                in.getDouble(),
                in.getDouble(),
                withFields ? in.getString().intern() : "",
                withFields ? in.getLong() : 0,
                withFields ? readFields(in) : Map.of()));
      }
    }
    return inOrderOfIds(entries);
  }

  /** Sorts bare numbers: every LP waits for this, and for the JIT to compile a sort of objects. */
  private static List<Snapshot.Entry> inOrderOfIds(List<Snapshot.Entry> entries) {
    long[] ids = new long[entries.size()];
    int[] order = new int[ids.length];
    Arrays.setAll(ids, entry -> entries.get(entry).id());
    Arrays.setAll(order, entry -> entry);
    LongArrays.radixSortIndirect(order, ids, false);
    return Arrays.stream(order).mapToObj(entries::get).toList();
  }

  private static Map<String, String> readFields(Decoder in) {
    int count = in.getSize();
    if (count == 0) {
      return Map.of();
    }
    Map<String, String> fields = new LinkedHashMap<>();
    for (int i = 0; i < count; i++) {
      fields.put(in.getString().intern(), in.getString());
    }
    return fields;
  }
}

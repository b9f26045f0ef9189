package io.maha.runtime.checkpoint;

import io.maha.model.Model;
import io.maha.runtime.codec.Decoder;
import io.maha.runtime.entity.Residents;
import io.maha.runtime.store.BlobStore;
import java.io.IOException;
import java.io.InputStream;

/**
 * What one LP saves: its entities, then the messages that they sent in the last step or its pending
 * events. Any LP can take over any of them, and route them afresh.
 */
final class Part {
  private Part() {}

  static void write(BlobStore store, String name, Residents residents, Undelivered outbox)
      throws IOException {
    store.put(
        name,
        out -> {
          BlockFile.Writer file = new BlockFile.Writer(name, out);
          file.block.putCount(residents.count());
          file.block.putCount(outbox.size());
          for (int slot = 0; slot < residents.slots(); slot++) {
            residents.write(slot, file.block);
            file.endRecord();
          }
          for (int send = 0; send < outbox.size(); send++) {
            outbox.write(send, file.block);
            file.endRecord();
          }
          file.finish();
        });
  }

  /**
   * Which of a part's contents an LP takes.
   *
   * @param from the first entity, counted within the part
   * @param to the entity after the last
   */
  record Slice(String name, long from, long to, boolean withSends) {}

  static void read(
      BlobStore store, Slice slice, Model model, Residents residents, Undelivered outbox, int lps)
      throws IOException {
    // What is not taken is still decoded, since it may be the first to name a class.
    Residents skippedEntities = new Residents();

    try (InputStream in = store.open(slice.name())) {
      BlockFile.Reader file = new BlockFile.Reader(slice.name(), in, new Decoder(model));
      Decoder header = file.nextRecord();
      long entities = header.getCount();
      long sends = header.getCount();
      for (long i = 0; i < entities; i++) {
        (i >= slice.from() && i < slice.to() ? residents : skippedEntities).read(file.nextRecord());
        skippedEntities.clear();
      }
      for (long i = 0; i < sends; i++) {
        if (slice.withSends()) {
          outbox.restore(file.nextRecord(), lps);
        } else {
          outbox.skip(file.nextRecord());
        }
      }
      file.finish();
    }
  }
}

package io.maha.runtime.checkpoint;

import io.maha.runtime.RunFailure;
import io.maha.runtime.codec.Decoder;
import io.maha.runtime.codec.Encoder;
import java.util.Arrays;
import java.util.List;

/**
 * Describes a checkpoint, which is committed by storing this after all its parts.
 *
 * @param entities the number in each part
 */
record Manifest(CheckpointId id, String experiment, long seed, List<Long> entities, Totals totals) {
  static final int VERSION = 1;

  void write(Encoder out) {
    out.putCount(VERSION);
    out.putLong(id.step());
    out.putLong(id.token());
    out.putString(experiment);
    out.putLong(seed);
    out.putLongs(entities.stream().mapToLong(Long::longValue).toArray());
    totals.write(out);
  }

  static Manifest read(Decoder in) {
    long version = in.getCount();
    if (version != VERSION) {
      throw new RunFailure(
          RunFailure.Kind.CHECKPOINT_REFUSED,
          "the checkpoint has format "
              + version
              + ", and this maha reads format "
              + VERSION
              + "; upgrade maha");
    }
    CheckpointId id = new CheckpointId(in.getLong(), in.getLong());
    return new Manifest(
        id,
        in.getString(),
        in.getLong(),
        Arrays.stream(in.getLongs()).boxed().toList(),
        Totals.read(in));
  }
}

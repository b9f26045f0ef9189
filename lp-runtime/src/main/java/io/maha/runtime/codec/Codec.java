package io.maha.runtime.codec;

import java.util.function.BiConsumer;
import java.util.function.Function;

/** Writes and reads the values of one class. Shared by all threads. */
interface Codec {
  void write(Encoder out, Object value);

  Object read(Decoder in);

  /** Changes when the class's fields do, so that old bytes are not misread. */
  default int fingerprint() {
    return 0;
  }

  static <T> Codec of(Class<T> type, BiConsumer<Encoder, T> writer, Function<Decoder, T> reader) {
    return new Codec() {
      @Override
      public void write(Encoder out, Object value) {
        writer.accept(out, type.cast(value));
      }

      @Override
      public Object read(Decoder in) {
        return reader.apply(in);
      }
    };
  }
}

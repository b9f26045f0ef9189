package io.maha.runtime.codec;

import io.maha.model.Model;

/** Copies values as a trip to another LP would, so that staying on one LP makes no difference. */
public final class Copier {
  private final Encoder out = new Encoder();
  private final Decoder in;
  private Class<?> lastImmutable = String.class;

  public Copier(Model model) {
    in = new Decoder(model);
  }

  public boolean isImmutable(Object value) {
    if (value.getClass() == lastImmutable) {
      return true;
    }
    boolean immutable = ValueType.of(value.getClass()).immutable();
    if (immutable) {
      lastImmutable = value.getClass();
    }
    return immutable;
  }

  /** The same state in a newly allocated object, for a caller that drops the old one. */
  public static Object relocated(Object value) {
    return ValueType.of(value.getClass()).codec() instanceof FieldsCodec codec
        ? codec.shallowCopy(value)
        : value;
  }

  public Object copy(Object value) {
    out.clear();
    out.putValue(value);
    in.wrap(out.bytes(), out.length());
    return in.getValue();
  }
}

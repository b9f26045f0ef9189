package io.maha.runtime.codec;

import io.maha.model.Model;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Copies values as a trip to another LP would, so that staying on one LP makes no difference. */
public final class Copier {
  private final Encoder out = new Encoder();
  private final Decoder in;
  private final UnaryOperator<Object> ofField = this::snapshotOfField;
  private Class<?> lastImmutable = String.class;
  private @Nullable FieldCopier lastCopier;

  public Copier(Model model) {
    in = new Decoder(model);
  }

  private Object snapshotOfField(Object held) {
    return held instanceof Model ? held : snapshot(held);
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
  public Object relocated(Object value) {
    FieldCopier copier = copierOf(value);
    return copier == null ? value : copier.copy(value, UnaryOperator.identity());
  }

  private @Nullable FieldCopier copierOf(Object value) {
    if (lastCopier == null || !lastCopier.copies(value)) {
      lastCopier =
          ValueType.of(value.getClass()).codec() instanceof FieldsCodec codec
              ? codec.copier()
              : null;
    }
    return lastCopier;
  }

  /** A value that no later change to this one affects. */
  public Object snapshot(Object value) {
    return isImmutable(value) ? value : copy(value);
  }

  /** The same for an entity, whose plain fields need no trip through bytes. */
  public Object snapshotOfEntity(Object entity) {
    FieldCopier copier = copierOf(entity);
    return copier == null ? snapshot(entity) : copier.copy(entity, ofField);
  }

  public Object copy(Object value) {
    out.clear();
    out.putValue(value);
    in.wrap(out.bytes(), out.length());
    return in.getValue();
  }
}

package io.maha.spec;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks JSON that has the shape of one of Kubernetes' own types. The type is named, not linked, so
 * that a local run never loads the Kubernetes model.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD})
public @interface KubernetesType {
  /** The simple name of a core/v1 type. On a list, the type of its items. */
  String value();
}

package io.maha.model;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a field of a {@link Model} that a spec sets under {@code model.parameters}. The field gives
 * the name, the type and, by its initial value, the default.
 *
 * <p>The type is {@code int}, {@code long}, {@code double}, {@code boolean}, {@code String} or an
 * enum. A spec writes the constant {@code RANDOM_WAYPOINT} as {@code random-waypoint}. The type may
 * also be {@link Graph} or {@link Trace}, which a spec sets to the path of a file.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
public @interface Parameter {
  /** One line for {@code maha models}. */
  String help();

  /** The least value allowed, inclusive. */
  double min() default Double.NEGATIVE_INFINITY;

  /** The greatest value allowed, inclusive. */
  double max() default Double.POSITIVE_INFINITY;
}

/** All that a model's author sees. Start at {@link io.maha.model.Model}. */
@NullMarked
package io.maha.model;

import org.jspecify.annotations.NullMarked;

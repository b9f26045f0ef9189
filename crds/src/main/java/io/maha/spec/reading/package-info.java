/** Turns a YAML or JSON file, and {@code --set}, into a tree that remembers its lines. */
@NullMarked
package io.maha.spec.reading;

import org.jspecify.annotations.NullMarked;

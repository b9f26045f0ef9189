/** Loads users' models and heuristics from a source file or a jar. */
@NullMarked
package io.maha.spec.code;

import org.jspecify.annotations.NullMarked;

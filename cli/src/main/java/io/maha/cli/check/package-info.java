/** Finds what in a model would make its answer depend on the layout. */
@NullMarked
package io.maha.cli.check;

import org.jspecify.annotations.NullMarked;

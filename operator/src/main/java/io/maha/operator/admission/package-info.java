/** Decides whether a spec may run on this installation, and sizes its pods. */
@NullMarked
package io.maha.operator.admission;

import org.jspecify.annotations.NullMarked;

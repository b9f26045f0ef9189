/** The LP threads of one PEU, and the loop that each of them runs. */
@NullMarked
package io.maha.runtime.engine;

import org.jspecify.annotations.NullMarked;

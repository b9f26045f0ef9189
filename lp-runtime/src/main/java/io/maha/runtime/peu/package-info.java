/** The PEU program: from a launch and a spec to an engine, and on to a status and a result. */
@NullMarked
package io.maha.runtime.peu;

import org.jspecify.annotations.NullMarked;

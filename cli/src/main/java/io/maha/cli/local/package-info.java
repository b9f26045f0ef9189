/** The local launcher: runs a spec's PEUs on this machine, and keeps its output folder. */
@NullMarked
package io.maha.cli.local;

import org.jspecify.annotations.NullMarked;

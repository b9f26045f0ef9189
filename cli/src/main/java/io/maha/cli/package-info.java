/** The {@code maha} command: its subcommands, and what they print. */
@NullMarked
package io.maha.cli;

import org.jspecify.annotations.NullMarked;

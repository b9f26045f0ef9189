/** The command as a client of the service's REST API. */
@NullMarked
package io.maha.cli.remote;

import org.jspecify.annotations.NullMarked;

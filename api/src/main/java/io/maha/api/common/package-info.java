/** What every part of the service uses: its settings, its refusals, JSON and files. */
@NullMarked
package io.maha.api.common;

import org.jspecify.annotations.NullMarked;

/** Tenants' models and data. They are kept and handed on, and never opened here. */
@NullMarked
package io.maha.api.uploads;

import org.jspecify.annotations.NullMarked;

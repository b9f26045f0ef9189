/** Who may call: tenants with their quotas, their tokens, and how often they may ask. */
@NullMarked
package io.maha.api.tenants;

import org.jspecify.annotations.NullMarked;

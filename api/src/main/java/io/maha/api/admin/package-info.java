/** What only an administrator may do. */
@NullMarked
package io.maha.api.admin;

import org.jspecify.annotations.NullMarked;

/** The embedded database or PostgreSQL. One set of migrations and queries serves both. */
@NullMarked
package io.maha.api.database;

import org.jspecify.annotations.NullMarked;

/**
 * Turns entities and messages into bytes and back. Equal state gives equal bytes, which the digest
 * relies on and general serialisation libraries do not promise.
 */
@NullMarked
package io.maha.runtime.codec;

import org.jspecify.annotations.NullMarked;

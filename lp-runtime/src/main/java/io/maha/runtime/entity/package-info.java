/** The entities of one LP: where they are kept, how they are made, and their digest. */
@NullMarked
package io.maha.runtime.entity;

import org.jspecify.annotations.NullMarked;

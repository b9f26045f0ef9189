/** The built-in models, written against the public model API like anyone else's. */
@NullMarked
package io.maha.models;

import org.jspecify.annotations.NullMarked;

/**
 * The one validator that the command, the PEU and the operator call: {@link
 * io.maha.spec.validation.SpecValidator}.
 */
@NullMarked
package io.maha.spec.validation;

import org.jspecify.annotations.NullMarked;

/**
 * The service's process. {@code rest} and {@code grpc} are two doors to {@code runs} and {@code
 * admin}.
 */
@NullMarked
package io.maha.api;

import org.jspecify.annotations.NullMarked;

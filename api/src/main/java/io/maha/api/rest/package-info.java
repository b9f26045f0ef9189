/** HTTP: the gate that every request passes, and the routes of META-INF/openapi.yaml. */
@NullMarked
package io.maha.api.rest;

import org.jspecify.annotations.NullMarked;

/** The services of service.proto. They share the port, the gate and all logic with REST. */
@NullMarked
package io.maha.api.grpc;

import org.jspecify.annotations.NullMarked;

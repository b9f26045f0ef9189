/** Pure builders from a run to the Kubernetes objects that it needs. */
@NullMarked
package io.maha.operator.model;

import org.jspecify.annotations.NullMarked;

/**
 * The SimulationRun resource. Each field's description, default and bounds are stated once, in its
 * annotations, which feed the CRD, the validator and the reference page.
 *
 * <p>Defaults are filled into the JSON tree before it is bound to these records: by the API server
 * on a cluster, and by the file reader elsewhere. Only a field marked {@code Nullable} can be
 * absent after that.
 */
@NullMarked
package io.maha.spec;

import org.jspecify.annotations.NullMarked;

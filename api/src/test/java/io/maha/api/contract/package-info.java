/** Tests that know the service only from outside. The e2e module runs them on a cluster too. */
package io.maha.api.contract;

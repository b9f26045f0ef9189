package io.maha.spec;

/** Patterns for the names of Kubernetes objects. */
final class Names {
  /** A DNS subdomain. */
  static final String OBJECT = "^[a-z0-9]([-a-z0-9]*[a-z0-9])?(\\.[a-z0-9]([-a-z0-9]*[a-z0-9])?)*$";

  private Names() {}
}

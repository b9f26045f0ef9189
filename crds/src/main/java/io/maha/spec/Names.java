package io.maha.spec;

/** Patterns for the names of Kubernetes objects. */
public final class Names {
  /** A DNS subdomain. */
  public static final String OBJECT =
      "^[a-z0-9]([-a-z0-9]*[a-z0-9])?(\\.[a-z0-9]([-a-z0-9]*[a-z0-9])?)*$";

  /** The most characters of such a name. */
  public static final int OBJECT_LENGTH = 253;

  private Names() {}
}

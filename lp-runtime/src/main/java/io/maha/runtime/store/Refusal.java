package io.maha.runtime.store;

/** A request that the {@link StoreServer} will not serve, and the HTTP status that says why. */
final class Refusal extends Exception {
  private static final long serialVersionUID = 1;

  final int status;

  Refusal(int status, String reason) {
    super(reason);
    this.status = status;
  }
}

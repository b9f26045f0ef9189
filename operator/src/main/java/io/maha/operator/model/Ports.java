package io.maha.operator.model;

/** Where every PEU listens. */
public final class Ports {
  public static final int CONTROL = 7400;
  public static final int AERON = 7401;
  public static final int LOAD_MAP = 7402;

  private Ports() {}
}

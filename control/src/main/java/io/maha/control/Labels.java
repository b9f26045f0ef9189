package io.maha.control;

/** The labels that tie objects to their run. The operator sets them, and the service reads them. */
public final class Labels {
  public static final String DOMAIN = "sim.maha.io";

  /** The run's name, shortened if it is too long for a label. For people. */
  public static final String RUN = DOMAIN + "/run";

  /** For selectors, since a deleted run's name may be used again while its pods still end. */
  public static final String RUN_UID = DOMAIN + "/run-uid";

  public static final String ATTEMPT = DOMAIN + "/attempt";
  public static final String PEU = DOMAIN + "/peu";

  /** Marks the pods in the operator's namespace that may call PEUs. */
  public static final String CONTROL_PLANE = DOMAIN + "/control-plane";

  private Labels() {}
}

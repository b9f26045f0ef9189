package io.maha.api.contract;

/** Documents for the tests to submit. */
public final class Specs {
  public static final String SMALL = manet("small", "steps: 30, lpsPerPeu: 2");

  /** It takes no PEU, and so costs a test no time. */
  public static final String SUSPENDED = manet("idle", "steps: 30, suspend: true");

  public static final String ENDLESS = manet("endless", "steps: 1000000000");

  private Specs() {}

  public static String manet(String name, String fields) {
    return """
    metadata: {name: %s}
    spec: {model: {name: manet, parameters: {entities: 300, side: 1700}}, %s}
    """
        .formatted(name, fields);
  }
}

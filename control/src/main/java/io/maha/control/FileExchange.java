package io.maha.control;

/**
 * How PEUs in pods get a run's files from the service, and send it their output. Below the run's
 * {@code files.url}, and with {@link Secret#RUN} as the bearer token:
 *
 * <pre>
 * GET                                      the paths to fetch, one a line
 * GET ?path=PATH&amp;offset=N                  one part of a file; a short part is the last
 * PUT ?path=PATH&amp;offset=N&amp;attempt=A        one part, which replaces all from that offset on
 * </pre>
 */
public final class FileExchange {
  /** Starts the paths of the files that the spec names. */
  public static final String INPUT = "files/";

  /** Starts the paths of what PEU 0 writes. It fetches those that it must continue. */
  public static final String OUTPUT = "out/";

  public static final int PART_BYTES = 2 << 20;

  private FileExchange() {}
}

package io.maha.api.backend;

/** How far a run has come. A study counts the steps of all its runs. */
public record Progress(long step, int percent, double lcr, long migrations, int restarts) {
  public static final Progress NONE = new Progress(0, 0, 0, 0, 0);
}

package io.maha.cli.local;

import io.maha.runtime.store.FileFaults;
import java.io.IOException;

/** The machine failed a run outside its PEUs. The message is fit to show as it is. */
public final class RunFailedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public RunFailedException(String action, IOException cause) {
    super("cannot " + action + ": " + FileFaults.cause(cause), cause);
  }
}

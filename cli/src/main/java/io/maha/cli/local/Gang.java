package io.maha.cli.local;

import io.maha.runtime.peu.RunProgress;
import java.time.Duration;
import java.util.Optional;

/** The PEUs of one attempt. One thread uses it. */
interface Gang extends AutoCloseable {
  /** Waits about this long for the attempt to end. */
  Optional<Ending> await(Duration limit) throws InterruptedException;

  RunProgress progress();

  /** Asks the PEUs to save a checkpoint and stop. */
  void stop();

  /** Ends whatever is still running. */
  @Override
  void close();
}

package io.maha.runtime.peu;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.maha.runtime.Outcome;
import io.maha.runtime.RunFailure;

/** What a PEU does in one attempt: its part in a lone run, or in a study. */
interface Work {
  /** Runs to the end, on the calling thread. The other methods are for any thread. */
  Outcome run();

  void requestStop();

  void abort(RunFailure failure);

  RunProgress progress();

  /** Adds what only this kind of work has to its result. */
  default void describe(ObjectNode result) {}
}

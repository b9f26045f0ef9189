package io.maha.inputs;

import java.util.List;
import java.util.Map;

/** What a file holds. */
public sealed interface Input permits GraphInput, TraceInput {
  Format format();

  /** Numbers and flags by name, in the order to show them. {@code nodes} is always there. */
  Map<String, Object> facts();

  /** What was skipped or assumed, a sentence each. */
  List<String> notes();
}

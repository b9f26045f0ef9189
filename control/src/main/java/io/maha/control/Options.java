package io.maha.control;

import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * Arguments of the form {@code --name=value}, as one program passes them to another. Every fault is
 * an {@link IllegalArgumentException} that names the option.
 */
public final class Options {
  private final Map<String, List<String>> unread = new LinkedHashMap<>();

  public Options(List<String> arguments) {
    for (String argument : arguments) {
      int equals = argument.indexOf('=');
      if (!argument.startsWith("--") || equals < 0) {
        throw new IllegalArgumentException("expected --name=value, but got " + argument);
      }
      unread
          .computeIfAbsent(argument.substring(2, equals), name -> new ArrayList<>())
          .add(argument.substring(equals + 1));
    }
  }

  public <T> List<T> all(String name, Function<String, T> parser) {
    List<String> values = unread.remove(name);
    try {
      return values == null ? List.of() : values.stream().map(parser).toList();
    } catch (IllegalArgumentException | DateTimeException e) {
      throw new IllegalArgumentException("--" + name + " is malformed: " + e.getMessage(), e);
    }
  }

  public <T> Optional<T> optional(String name, Function<String, T> parser) {
    List<T> values = all(name, parser);
    if (values.size() > 1) {
      throw new IllegalArgumentException("--" + name + " is given more than once");
    }
    return values.stream().findFirst();
  }

  public <T> T required(String name, Function<String, T> parser) {
    return optional(name, parser)
        .orElseThrow(() -> new IllegalArgumentException("--" + name + " is missing"));
  }

  public String required(String name) {
    return required(name, Function.identity());
  }

  /** Refuses the options that nothing has asked for. */
  public void finish() {
    if (!unread.isEmpty()) {
      throw new IllegalArgumentException("unknown option --" + unread.keySet().iterator().next());
    }
  }
}

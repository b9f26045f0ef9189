package io.maha.api.runs;

import io.maha.api.tenants.Caller;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One watcher of one run. It is sent one event at a time, and while it is slow newer progress
 * replaces older, so that nothing waits for it and little piles up.
 */
public final class Watch {
  /** Where events go. No call may wait. */
  public interface Sink {
    /** Completes when the watcher can take more, and fails if it is gone. */
    CompletionStage<?> send(Event event);

    /** Keeps proxies from closing a quiet stream. */
    default void ping() {}

    void close();
  }

  /**
   * A run's state.
   *
   * @param json the same, written once for all watchers
   * @param lasting whether it must arrive even if there is a newer one
   */
  public record Event(Run run, String json, boolean lasting) {}

  private static final int MAX_BACKLOG = 1000;

  private final Caller caller;
  private final Executor sender;
  private final Consumer<Watch> onClose;
  private final Deque<Event> backlog = new ArrayDeque<>();
  private @Nullable Sink sink;
  private boolean sending;
  private boolean closed;

  Watch(Caller caller, Executor sender, Consumer<Watch> onClose) {
    this.caller = caller;
    this.sender = sender;
    this.onClose = onClose;
  }

  /** Sends until the run ends, the token lapses or the watcher goes. */
  public synchronized void start(Sink target) {
    sink = target;
    if (closed) {
      target.close();
    }
    wake();
  }

  public void close() {
    Sink target;
    synchronized (this) {
      if (closed) {
        return;
      }
      closed = true;
      target = sink;
    }
    onClose.accept(this);
    if (target != null) {
      target.close();
    }
  }

  String tenant() {
    return caller.tenant();
  }

  synchronized void offer(Event event) {
    if (!backlog.isEmpty() && !backlog.getLast().lasting()) {
      backlog.removeLast();
    }
    if (backlog.size() == MAX_BACKLOG) {
      backlog.removeFirst();
    }
    backlog.addLast(event);
    wake();
  }

  void keepAlive() {
    Sink idle;
    synchronized (this) {
      idle = sending || closed ? null : sink;
    }
    if (!caller.stillValid().getAsBoolean()) {
      close();
    } else if (idle != null) {
      idle.ping();
    }
  }

  private void wake() {
    if (!sending && sink != null) {
      sending = true;
      sender.execute(this::sendNext);
    }
  }

  private void sendNext() {
    Event event;
    Sink target;
    synchronized (this) {
      event = closed ? null : backlog.pollFirst();
      target = sink;
      sending = event != null;
    }
    if (event == null || target == null) {
      return;
    }
    if (!caller.stillValid().getAsBoolean()) {
      close();
      return;
    }
    var unused =
        CompletableFuture.completedFuture(event)
            .thenCompose(target::send)
            .whenCompleteAsync(
                (sent, failure) -> {
                  if (failure != null || event.run().phase().isFinal()) {
                    close();
                  } else {
                    sendNext();
                  }
                },
                sender);
  }
}

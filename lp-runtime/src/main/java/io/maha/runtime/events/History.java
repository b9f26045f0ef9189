package io.maha.runtime.events;

import io.maha.runtime.Overhead;
import io.maha.runtime.RunFailure;
import io.maha.runtime.metrics.ModelMetrics;
import io.maha.runtime.metrics.Provisional;
import it.unimi.dsi.fastutil.Hash;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * What an LP has done that may yet be undone. A rollback takes back one entity, and from there only
 * those that its events had reached.
 *
 * <p>An entity is saved only before some of its events. To reach a state in between, it coasts: it
 * handles the events since the last save again, and what they send and record is thrown away.
 */
final class History {
  /** Final executions stay in {@link #latestOf} while they are few, for their saved states. */
  private static final int TOLERATED_FINAL = 4096;

  private final Actors actors;
  private final Agenda agenda;
  private final Courier courier;
  private final ModelMetrics metrics;
  private final List<Execution> executions = new ArrayList<>();

  /** Sparse, since each event asks it and a collision costs a mispredicted branch. */
  private final Long2ObjectOpenHashMap<Execution> latestOf =
      new Long2ObjectOpenHashMap<>(Hash.DEFAULT_INITIAL_SIZE, Hash.VERY_FAST_LOAD_FACTOR);

  private final List<Execution> failures = new ArrayList<>();

  /** Events that were handled and then annulled. */
  private final ArrayDeque<Event> doomed = new ArrayDeque<>();

  /** Events that came too late. To roll back at once would give the JIT a far larger hot path. */
  private final ArrayDeque<Event> stragglers = new ArrayDeque<>();

  private int eventsPerSave = 1;
  private long rollbacks;
  private long undone;
  private long recentlyUndone;
  private long antiMessages;

  History(Site site, ModelMetrics metrics) {
    this.actors = site.actors();
    this.agenda = site.agenda();
    this.courier = site.courier();
    this.metrics = metrics;
  }

  int size() {
    return executions.size();
  }

  void saveEvery(int events) {
    eventsPerSave = events;
  }

  /** Handles an event, or leaves it to {@link #settle} if its entity has gone past it. */
  void execute(Event event) {
    Execution execution = new Execution(event);
    Execution latest = latestOf.put(event.target, execution);
    if (latest != null && !latest.isBefore(event)) {
      latestOf.put(event.target, latest);
      stragglers.push(event);
      return;
    }
    execution.previous = latest;
    event.executed = true;
    executions.add(execution);
    // Coasting through a birth would give the entity a new slot, without what was counted for it.
    if (latest == null || latest.sinceSaved + 1 >= eventsPerSave || latest.isBirth) {
      execution.restoreEntity = actors.save(event);
    } else {
      execution.sinceSaved = latest.sinceSaved + 1;
    }
    try {
      execution.reachedEntity = actors.handle(event);
      execution.metrics = metrics.takeProvisional();
      emit(execution, actors.emitted());
    } catch (RunFailure failure) {
      // The event may never have been meant to happen, so the entity goes on as if it had not.
      execution.failure = failure;
      failures.add(execution);
      restoreBefore(execution);
    }
    actors.emitted().clear();
  }

  private void restoreBefore(Execution execution) {
    Runnable restore = execution.restoreEntity;
    if (restore != null) {
      restore.run();
      execution.restoreEntity = actors.save(execution.event);
    } else {
      Execution previous = Objects.requireNonNull(execution.previous);
      restoreBefore(previous);
      if (previous.failure == null) {
        actors.handle(previous.event);
      }
    }
    actors.emitted().clear();
    metrics.takeProvisional();
  }

  private void emit(Execution execution, EventList emitted) {
    for (int i = 0; i < emitted.size(); i++) {
      Event event = emitted.get(i);
      if (event.kind != Event.CANCELLATION) {
        event.sibling = execution.emitted;
        execution.emitted = event;
        courier.dispatch(event);
        continue;
      }
      Event timer = agenda.cancelTimer(event);
      if (timer != null) {
        if (execution.cancelledTimers.isEmpty()) {
          execution.cancelledTimers = new ArrayList<>(2);
        }
        execution.cancelledTimers.add(timer);
      }
    }
  }

  /** Takes an event or an anti-message from another LP. */
  void arrive(Event event) {
    if (event.kind == Event.CANCELLATION) {
      annul(Objects.requireNonNull(agenda.find(event)));
    } else {
      agenda.name(event);
      agenda.add(event);
    }
  }

  private void annul(Event event) {
    if (event.sentTo != Event.NOT_SENT) {
      courier.sendAntiMessage(event);
      antiMessages++;
    } else {
      agenda.withdraw(event);
      if (event.executed) {
        doomed.push(event);
      }
    }
  }

  /** Undoes the events that were too early or annulled, and all that followed from them. */
  void settle() {
    for (Event event = stragglers.poll(); event != null; event = stragglers.poll()) {
      if (!event.withdrawn) {
        agenda.add(event);
        rollBack(event);
      }
    }
    for (Event event = doomed.poll(); event != null; event = doomed.poll()) {
      if (event.executed) {
        rollBack(event);
      }
    }
  }

  /** Undoes an entity's events from the latest back to this one, if it has got so far. */
  private void rollBack(Event until) {
    Execution earliest = latestOf.get(until.target);
    if (earliest == null || earliest.isBefore(until)) {
      return;
    }
    rollbacks++;
    undo(earliest);
    while (earliest.previous != null && !earliest.previous.isBefore(until)) {
      earliest = earliest.previous;
      undo(earliest);
    }
    restoreBefore(earliest);
    if (earliest.previous == null) {
      latestOf.remove(until.target);
    } else {
      latestOf.put(until.target, earliest.previous);
    }
  }

  private void undo(Execution execution) {
    undone++;
    recentlyUndone++;
    execution.undone = true;
    execution.cancelledTimers.forEach(agenda::reinstate);
    for (Event emitted = execution.emitted; emitted != null; emitted = emitted.sibling) {
      annul(emitted);
    }
    execution.event.executed = false;
    if (!execution.event.withdrawn) {
      agenda.add(execution.event);
    }
  }

  /** The earliest event whose entity threw, of those that have not been undone. */
  Optional<Execution> firstFailure() {
    failures.removeIf(execution -> execution.undone);
    return failures.stream().min(Comparator.comparing(execution -> execution.event));
  }

  /** Fossil collection: makes final, and forgets, what happened before a time. */
  void commitBefore(double time) {
    int kept = 0;
    for (int i = 0; i < executions.size(); i++) {
      Execution execution = executions.get(i);
      if (execution.undone) {
        continue;
      }
      if (execution.time < time) {
        commit(execution);
      } else {
        executions.set(kept++, execution);
      }
    }
    executions.subList(kept, executions.size()).clear();
    if (latestOf.size() > kept + TOLERATED_FINAL) {
      forgetFinal();
    }
  }

  /** Drops the saved states of entities whose events are all final, as when they are to move. */
  void forgetFinal() {
    latestOf.clear();
    executions.forEach(execution -> latestOf.put(execution.event.target, execution));
  }

  private void commit(Execution execution) {
    if (execution.restoreEntity != null) {
      execution.previous = null;
    }
    agenda.forget(execution.event);
    Provisional.confirm(execution.metrics);
    if (execution.reachedEntity) {
      actors.committed(execution.event);
    }
  }

  /** The events undone since the last call. */
  long drainUndone() {
    long recent = recentlyUndone;
    recentlyUndone = 0;
    return recent;
  }

  Overhead drainOverhead() {
    Overhead overhead = new Overhead(0, rollbacks, undone, antiMessages);
    rollbacks = 0;
    undone = 0;
    antiMessages = 0;
    return overhead;
  }
}

package io.maha.api.runs;

import io.maha.api.backend.RunFolder;
import io.maha.api.common.Disk;
import io.maha.api.common.Refusal;
import io.maha.api.common.Settings;
import io.maha.api.tenants.Caller;
import io.maha.api.uploads.RunHoldings;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The one writer of runs. Changes take turns, are stored, and are then shown to watchers. The runs
 * that are not yet settled are also in memory, so that reading them takes no turn.
 */
@Singleton
final class Ledger implements RunHoldings {
  private static final int MAX_UNFINISHED = 1000;

  private final Settings settings;
  private final RunTable table;
  private final Watches watches;
  private final Map<String, RunRecord> unsettled = new ConcurrentHashMap<>();

  Ledger(Settings settings, RunTable table, Watches watches) {
    this.settings = settings;
    this.table = table;
    this.watches = watches;
    table.unsettled().forEach(run -> unsettled.put(run.id(), run));
  }

  /** Oldest first. */
  List<RunRecord> unsettled() {
    return unsettled.values().stream()
        .sorted(
            Comparator.comparing((RunRecord run) -> run.submission().createdAt())
                .thenComparing(RunRecord::id))
        .toList();
  }

  Optional<RunRecord> unsettled(String id) {
    return Optional.ofNullable(unsettled.get(id));
  }

  List<RunRecord> unsettledOf(String tenant) {
    return unsettled.values().stream().filter(run -> run.tenant().equals(tenant)).toList();
  }

  /** Another tenant's run is not found, just as one that never was. */
  RunRecord get(Caller caller, String id) {
    return unsettled(id)
        .or(() -> RunIds.FORM.matcher(id).matches() ? table.find(id) : Optional.empty())
        .filter(
            run ->
                run.tenant().equals(caller.tenant()) && run.wish().goal() != RunRecord.Goal.DELETE)
        .orElseThrow(() -> Refusal.notFound("run", id));
  }

  /** Returns the run, or an earlier one that has its idempotency key. */
  synchronized RunRecord add(RunRecord run) {
    Optional<RunRecord> earlier =
        Optional.ofNullable(run.submission().idempotencyKey())
            .flatMap(key -> table.withKey(run.tenant(), key));
    if (earlier.isPresent()) {
      return earlier.get();
    }
    if (unsettledOf(run.tenant()).stream().filter(other -> !other.phase().isFinal()).count()
        >= MAX_UNFINISHED) {
      throw new Refusal(
          Refusal.Kind.TOO_MANY, "a tenant may have " + MAX_UNFINISHED + " unfinished runs");
    }
    table.insert(run);
    unsettled.put(run.id(), run);
    return run;
  }

  /** Changes the latest state of a run that was read earlier. A settled run stays as it is. */
  synchronized RunRecord update(RunRecord known, UnaryOperator<RunRecord> change) {
    RunRecord before = unsettled.get(known.id());
    if (before == null) {
      return table.find(known.id()).orElseThrow(() -> Refusal.notFound("run", known.id()));
    }
    RunRecord changed = change.apply(before);
    if (changed.equals(before)) {
      return before;
    }
    RunRecord after = changed.nextVersion();
    table.update(before, after);
    unsettled.put(after.id(), after);
    if (!before.phase().isFinal()) {
      watches.publish(after.view(), before.phase() != after.phase());
    }
    return after;
  }

  /** Nothing is left of the run outside the data folder. */
  synchronized void settle(String id) {
    if (unsettled(id).orElseThrow().wish().goal() == RunRecord.Goal.DELETE) {
      purge(id);
    } else {
      table.settle(id);
    }
    unsettled.remove(id);
  }

  /** Hides the run at once. One that still has PEUs is purged when it settles. */
  synchronized void delete(RunRecord known) {
    if (unsettled.containsKey(known.id())) {
      update(
          known,
          run ->
              run.wishing(RunRecord.Goal.DELETE)
                  .in(Phase.CANCELLED, "Deleted", "the run was deleted"));
    } else {
      purge(known.id());
    }
  }

  /** Takes its turn, so that no change falls between the history and the news. */
  synchronized Watch watch(Caller caller, String id, @Nullable Long after) {
    Run latest = get(caller, id).view();
    List<Run> missed =
        new ArrayList<>(after == null ? List.of() : table.transitionsAfter(id, after));
    // A finished run always shows its end, which is how a client knows not to come back.
    if (missed.isEmpty()
        ? after == null || latest.version() > after || latest.phase().isFinal()
        : isNewer(latest, missed.get(missed.size() - 1))) {
      missed.add(latest);
    }
    return watches.open(caller, id, missed);
  }

  @Override
  public Set<String> uploadsInUse(String tenant) {
    return unsettledOf(tenant).stream()
        .flatMap(run -> run.submission().inputs().values().stream())
        .collect(Collectors.toSet());
  }

  @Override
  public long storedBytes(String tenant) {
    return table.storedBytes(tenant);
  }

  private static boolean isNewer(Run latest, Run transition) {
    return latest.version() > transition.version() && !transition.phase().isFinal();
  }

  private void purge(String id) {
    Disk.delete(RunFolder.of(settings, id).root());
    table.delete(id);
  }
}

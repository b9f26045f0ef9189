package io.maha.api.runs;

import io.maha.api.backend.Progress;
import io.maha.api.backend.RunFolder;
import io.maha.api.backend.Size;
import io.maha.api.common.Checks;
import io.maha.api.common.Disk;
import io.maha.api.common.Json;
import io.maha.api.common.Refusal;
import io.maha.api.tenants.Caller;
import io.maha.api.uploads.Uploads;
import io.maha.spec.code.Sha256;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What tenants do with runs. Every fault of a request is a {@link Refusal} or an invalid spec. */
@Singleton
public final class Runs {
  private static final int USUAL_PAGE = 50;
  private static final int MAX_PAGE = 500;

  /** A run, and whether this request made it or an earlier one with the same key. */
  public record Submitted(Run run, boolean created) {}

  /**
   * What a valid spec would take.
   *
   * @param checkedFully false if it names uploads, which only its PEUs will open
   */
  public record Validation(
      String name,
      String model,
      int peus,
      long memoryBytes,
      List<String> uploads,
      boolean checkedFully) {}

  /** Which runs to list. What is absent or empty matches all. */
  public record Filter(@Nullable String phase, @Nullable String model, @Nullable String name) {}

  /** Runs, newest first, and the token of the next page if there is one. */
  public record Page(List<Run> runs, @Nullable String nextPageToken) {}

  private final Admission admission;
  private final Ledger ledger;
  private final RunTable table;
  private final Uploads uploads;
  private final Jobs jobs;
  private final Dispatcher dispatcher;

  Runs(
      Admission admission,
      Ledger ledger,
      RunTable table,
      Uploads uploads,
      Jobs jobs,
      Dispatcher dispatcher) {
    this.admission = admission;
    this.ledger = ledger;
    this.table = table;
    this.uploads = uploads;
    this.jobs = jobs;
    this.dispatcher = dispatcher;
  }

  public Validation validate(Caller caller, byte[] document) {
    Admission.Admitted run = admission.admit(caller.tenant(), document);
    return new Validation(
        run.name(),
        run.model(),
        run.size().peus(),
        run.size().memoryBytes(),
        List.copyOf(run.inputs().keySet()),
        run.inputs().isEmpty());
  }

  public Submitted submit(Caller caller, byte[] document, @Nullable String idempotencyKey) {
    Optional<String> key =
        Optional.of(Checks.text("Idempotency-Key", idempotencyKey)).filter(text -> !text.isEmpty());
    // Before admission, since the uploads or the quota may have changed since the first try.
    Optional<RunRecord> earlier = key.flatMap(text -> table.withKey(caller.tenant(), text));
    if (earlier.isPresent()) {
      return repeated(earlier.get(), document);
    }
    Admission.Admitted admitted = admission.admit(caller.tenant(), document);
    String id = RunIds.generate();
    RunFolder folder = jobs.folderOf(id);
    boolean kept = false;
    try {
      folder.create(document, admitted.spec());
      RunRecord run =
          record(
              new RunRecord.Submission(
                  id,
                  caller.tenant(),
                  admitted.name(),
                  admitted.model(),
                  admitted.lpsPerPeu(),
                  admitted.inputs(),
                  key.orElse(null),
                  Sha256.of(document),
                  Json.now()),
              admitted,
              Disk.size(folder.root()));
      RunRecord stored =
          uploads.holding(caller.tenant(), admitted.inputs().values(), () -> ledger.add(run));
      kept = stored.id().equals(id);
      dispatcher.wake();
      return kept ? new Submitted(stored.view(), true) : repeated(stored, document);
    } finally {
      if (!kept) {
        Disk.delete(folder.root());
      }
    }
  }

  public Page list(
      Caller caller, Filter filter, @Nullable Long pageSize, @Nullable String pageToken) {
    long size =
        Checks.within(
            "pageSize", Objects.requireNonNullElse(pageSize, (long) USUAL_PAGE), 1, MAX_PAGE);
    String token = Checks.text("pageToken", pageToken);
    if (!token.matches("[0-9]{0,18}")) {
      throw Refusal.malformed("pageToken", "is not the nextPageToken of a page");
    }
    String phase = Checks.text("phase", filter.phase());
    List<RunTable.Row> rows =
        table.page(
            caller.tenant(),
            phase.isEmpty() ? "" : Phase.parse(phase).label(),
            Checks.text("model", filter.model()),
            Checks.text("name", filter.name()),
            token.isEmpty() ? Long.MAX_VALUE : Long.parseLong(token),
            size + 1);
    return new Page(
        rows.stream().limit(size).map(row -> row.run().view()).toList(),
        rows.size() > size ? Long.toString(rows.get(rows.size() - 2).arrival()) : null);
  }

  public Run get(Caller caller, String id) {
    return ledger.get(caller, id).view();
  }

  /** Begins with the present state, or with all that has happened after a version. */
  public Watch watch(Caller caller, String id, @Nullable Long afterVersion) {
    return ledger.watch(caller, id, afterVersion);
  }

  public Run suspend(Caller caller, String id) {
    return change(ledger.get(caller, id), run -> run.wishing(RunRecord.Goal.SUSPEND));
  }

  public Run resume(Caller caller, String id) {
    return change(ledger.get(caller, id), run -> run.wishing(RunRecord.Goal.RUN));
  }

  public Run scale(Caller caller, String id, @Nullable Long peus) {
    RunRecord known = ledger.get(caller, id);
    Size size =
        admission.resize(
            caller.tenant(), jobs.folderOf(id).admittedSpec(), Checks.required("peus", peus));
    return change(known, run -> run.wishing(size));
  }

  public Run cancel(Caller caller, String id) {
    RunRecord run = ledger.update(ledger.get(caller, id), latest -> latest.in(Phase.CANCELLED));
    dispatcher.wake();
    if (run.phase() != Phase.CANCELLED) {
      throw ended(run);
    }
    return run.view();
  }

  /** Cancels the run if need be, and deletes its files. What it has used stays counted. */
  public void delete(Caller caller, String id) {
    ledger.delete(ledger.get(caller, id));
    dispatcher.wake();
  }

  public Usage usage(String tenant) {
    Allowance allowance = dispatcher.allowanceOf(tenant);
    List<Usage.Month> months = table.months(tenant);
    return new Usage(
        tenant,
        months.stream().mapToDouble(Usage.Month::coreSeconds).sum(),
        months,
        allowance.quota(),
        allowance.used(),
        ledger.unsettledOf(tenant).stream().filter(run -> run.phase() == Phase.QUEUED).count());
  }

  /** Whether any run is left, be it one that is still being deleted. */
  public boolean anyOf(String tenant) {
    return table.count(tenant) > 0 || !ledger.unsettledOf(tenant).isEmpty();
  }

  /** A run without PEUs follows the wish at once. The dispatcher sees to the others. */
  private Run change(RunRecord known, UnaryOperator<RunRecord> wish) {
    RunRecord run =
        ledger.update(
            known,
            latest ->
                latest.phase().isFinal()
                    ? latest
                    : latest.grant() == null ? wish.apply(latest).idle() : wish.apply(latest));
    if (run.phase().isFinal()) {
      throw ended(run);
    }
    dispatcher.wake();
    return run.view();
  }

  private static RunRecord record(
      RunRecord.Submission submission, Admission.Admitted admitted, long bytes) {
    RunRecord.Goal goal =
        admitted.spec().path("suspend").asBoolean() ? RunRecord.Goal.SUSPEND : RunRecord.Goal.RUN;
    return new RunRecord(
            submission,
            new RunRecord.Wish(goal, admitted.size()),
            new RunRecord.Status(Phase.QUEUED, "", "", null, null, null),
            null,
            Progress.NONE,
            new RunRecord.Meter(0, submission.createdAt(), bytes),
            0)
        .idle()
        .nextVersion();
  }

  private static Submitted repeated(RunRecord earlier, byte[] document) {
    if (!earlier.submission().sha256().equals(Sha256.of(document))) {
      throw Refusal.of(
          Refusal.Kind.CONFLICT,
          "Idempotency-Key",
          "was used for run " + earlier.id() + ", with another document");
    }
    return new Submitted(earlier.view(), false);
  }

  private static Refusal ended(RunRecord run) {
    return new Refusal(
        Refusal.Kind.CONFLICT, "run " + run.id() + " has ended as " + run.phase().label());
  }
}

package io.maha.api.uploads;

import io.maha.api.common.Disk;
import io.maha.api.common.Json;
import io.maha.api.common.Refusal;
import io.maha.api.common.Settings;
import io.maha.api.database.Database;
import io.maha.api.tenants.Caller;
import io.maha.api.tenants.Tenants;
import io.maha.spec.validation.MemoryEstimate;
import jakarta.inject.Singleton;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * Each tenant's files, by name in the database and by hash on the disk. A run keeps the content
 * that it was submitted with, whatever happens to the name.
 */
@Singleton
public final class Uploads {
  private static final int MAX_FILES = 10_000;
  private static final int MAX_NAME_LENGTH = 255;
  private static final String SEGMENT = "[!-~&&[^./\\\\]][ -~&&[^/\\\\]]*";
  private static final Pattern NAME = Pattern.compile(SEGMENT + "(/" + SEGMENT + ")*");

  private final Settings settings;
  private final Database database;
  private final Tenants tenants;
  private final RunHoldings runs;

  public Uploads(Settings settings, Database database, Tenants tenants, RunHoldings runs) {
    this.settings = settings;
    this.database = database;
    this.tenants = tenants;
    this.runs = runs;
    Disk.files(folder("")).keySet().stream().filter(Disk::isUnfinished).forEach(Disk::delete);
  }

  /** Throws a {@link Refusal} unless the installation runs users' code. */
  public void checkCodeIsAllowed(String field) {
    if (!settings.allowCode()) {
      throw Refusal.of(
          Refusal.Kind.FORBIDDEN,
          field,
          "this service runs no uploaded code; its administrator can allow it with "
              + (settings.cluster().isPresent() ? "api.allowCode" : "--allow-code"));
    }
  }

  /** Begins an upload, which replaces any of this name once it is committed. */
  public Transfer begin(Caller caller, String name) {
    if (!isName(name)) {
      throw Refusal.malformed(
          "name",
          "must be a relative path of up to "
              + MAX_NAME_LENGTH
              + " ASCII characters, with no part that starts with a dot or a space");
    }
    if (isCode(name)) {
      checkCodeIsAllowed("name");
    }
    String tenant = caller.tenant();
    Path temporary = Disk.unfinishedIn(folder(tenant));
    long room = tenants.get(tenant).quota().storageBytes() - storedBytes(tenant);
    return new Transfer(
        temporary,
        bytes -> {
          if (bytes > settings.maxUploadBytes()) {
            throw new Refusal(
                Refusal.Kind.TOO_LARGE,
                "an upload may have " + MemoryEstimate.format(settings.maxUploadBytes()));
          }
          if (bytes > room) {
            throw full(tenant);
          }
        },
        (sha256, bytes) -> keep(tenant, temporary, new Upload(name, sha256, bytes, Json.now())));
  }

  public List<Upload> list(String tenant) {
    return database
        .read(
            handle ->
                handle
                    .select("SELECT record FROM uploads WHERE tenant = ?", tenant)
                    .mapTo(String.class)
                    .list())
        .stream()
        .map(json -> Json.read(json, Upload.class))
        .sorted(Comparator.comparing(Upload::name))
        .toList();
  }

  public Upload get(String tenant, String name) {
    return Optional.of(name)
        .filter(Uploads::isName)
        .flatMap(
            unused ->
                database.read(
                    handle ->
                        handle
                            .select(
                                "SELECT record FROM uploads WHERE tenant = ? AND name = ?",
                                tenant,
                                name)
                            .mapTo(String.class)
                            .findOne()))
        .map(json -> Json.read(json, Upload.class))
        .orElseThrow(() -> Refusal.notFound("upload", name));
  }

  public Path content(String tenant, String sha256) {
    return folder(tenant).resolve(sha256);
  }

  public Path contentNamed(String tenant, String name) {
    return content(tenant, get(tenant, name).sha256());
  }

  public synchronized void delete(String tenant, String name) {
    Upload upload = get(tenant, name);
    database.write(
        handle ->
            handle.execute(
                "DELETE FROM uploads WHERE tenant = ? AND name = ?", tenant, upload.name()));
    sweep(tenant);
  }

  /** Records a run while none of the contents that it names can go. */
  public synchronized <T> T holding(
      String tenant, Collection<String> hashes, Supplier<T> recorder) {
    if (!hashes.stream().allMatch(sha256 -> Files.exists(content(tenant, sha256)))) {
      throw new Refusal(Refusal.Kind.CONFLICT, "an upload has just changed; submit the run again");
    }
    return recorder.get();
  }

  /** Deletes the contents that neither a name nor an unfinished run refers to. */
  public synchronized void sweep(String tenant) {
    Set<String> wanted = new HashSet<>(runs.uploadsInUse(tenant));
    list(tenant).forEach(upload -> wanted.add(upload.sha256()));
    Disk.files(folder(tenant)).keySet().stream()
        .filter(file -> !Disk.isUnfinished(file) && !wanted.contains(file.getFileName().toString()))
        .forEach(Disk::delete);
  }

  /** All that counts against the tenant's storage: uploads, also those under way, and runs. */
  public long storedBytes(String tenant) {
    return Disk.size(folder(tenant)) + runs.storedBytes(tenant);
  }

  private synchronized Upload keep(String tenant, Path temporary, Upload upload) {
    if (storedBytes(tenant) > tenants.get(tenant).quota().storageBytes()) {
      throw full(tenant);
    }
    List<String> others =
        list(tenant).stream()
            .map(Upload::name)
            .filter(other -> !other.equals(upload.name()))
            .toList();
    if (others.size() >= MAX_FILES) {
      throw new Refusal(Refusal.Kind.TOO_LARGE, "a tenant may have " + MAX_FILES + " uploads");
    }
    for (String other : others) {
      if (other.startsWith(upload.name() + "/") || upload.name().startsWith(other + "/")) {
        throw Refusal.of(
            Refusal.Kind.CONFLICT,
            "name",
            "cannot be both a file and a folder, as it would be beside " + other);
      }
    }
    Disk.commit(temporary, content(tenant, upload.sha256()));
    database.write(
        handle -> {
          handle.execute(
              "DELETE FROM uploads WHERE tenant = ? AND name = ?", tenant, upload.name());
          handle.execute(
              "INSERT INTO uploads (tenant, name, record) VALUES (?, ?, ?)",
              tenant,
              upload.name(),
              Json.write(upload));
        });
    sweep(tenant);
    return upload;
  }

  private Refusal full(String tenant) {
    return new Refusal(
        Refusal.Kind.TOO_LARGE,
        "the upload would pass the storage quota of "
            + MemoryEstimate.format(tenants.get(tenant).quota().storageBytes())
            + "; delete runs or uploads");
  }

  private Path folder(String tenant) {
    return settings.data().resolve("uploads").resolve(tenant);
  }

  private static boolean isName(String name) {
    return name.length() <= MAX_NAME_LENGTH && NAME.matcher(name).matches();
  }

  private static boolean isCode(String name) {
    return name.endsWith(".java") || name.endsWith(".jar");
  }
}

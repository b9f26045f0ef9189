package io.maha.api.runs;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.maha.api.tenants.Caller;
import io.maha.report.MapFrames;
import io.maha.report.StepSeries;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;

/** A run's steps and map as the dashboard draws them, made once however many look. */
@Singleton
public final class Charts {
  private static final long MAX_CACHED_CHARACTERS = 16 << 20;

  /** The content, and a tag that changes with it. */
  public record Data(String tag, String json) {}

  private interface Reader {
    String json(Path csv) throws IOException;
  }

  private final Ledger ledger;
  private final Jobs jobs;
  private final Cache<Path, Data> cache =
      Caffeine.newBuilder()
          .maximumWeight(MAX_CACHED_CHARACTERS)
          .<Path, Data>weigher((file, data) -> data.json().length() + 1000)
          .build();

  Charts(Ledger ledger, Jobs jobs) {
    this.ledger = ledger;
    this.jobs = jobs;
  }

  public Data series(Caller caller, String id) {
    return of(caller, id, StepSeries.FILE, StepSeries::json, StepSeries.NONE);
  }

  public Data map(Caller caller, String id) {
    return of(caller, id, MapFrames.FILE, MapFrames::json, MapFrames.NONE);
  }

  private Data of(Caller caller, String id, String name, Reader reader, String nothing) {
    Path file = jobs.folderOf(ledger.get(caller, id).id()).detailed().resolve(name);
    String tag = file.toFile().length() + "-" + file.toFile().lastModified();
    return Objects.requireNonNull(
        cache
            .asMap()
            .compute(
                file,
                (unused, cached) -> {
                  try {
                    return cached != null && cached.tag().equals(tag)
                        ? cached
                        : new Data(tag, reader.json(file));
                  } catch (IOException | RuntimeException e) {
                    // A run that resumes cuts its files back, perhaps just now.
                    return new Data("unreadable", nothing);
                  }
                }));
  }
}

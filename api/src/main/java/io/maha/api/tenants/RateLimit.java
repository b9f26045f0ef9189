package io.maha.api.tenants;

import io.github.bucket4j.Bucket;
import io.maha.api.common.Refusal;
import io.maha.api.common.Settings;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** How often each tenant may call, over all its tokens and both protocols. */
@Singleton
public final class RateLimit {
  private static final int BURST_SECONDS = 5;

  private final long perSecond;
  private final Map<String, Bucket> buckets = new ConcurrentHashMap<>();

  RateLimit(Settings settings) {
    this.perSecond = settings.requestsPerSecond();
  }

  /** Counts a request, or throws a {@link Refusal}. */
  public void count(Caller caller) {
    if (!buckets.computeIfAbsent(caller.tenant(), tenant -> bucket()).tryConsume(1)) {
      throw new Refusal(
          Refusal.Kind.TOO_MANY, "a tenant may make " + perSecond + " requests a second");
    }
  }

  private Bucket bucket() {
    return Bucket.builder()
        .withNanosecondPrecision()
        .addLimit(
            limit ->
                limit
                    .capacity(BURST_SECONDS * perSecond)
                    .refillGreedy(perSecond, Duration.ofSeconds(1)))
        .build();
  }
}

package io.maha.runtime.transport;

import io.aeron.Aeron;
import io.aeron.driver.MediaDriver;
import io.aeron.driver.ThreadingMode;
import io.aeron.exceptions.AeronException;
import io.maha.runtime.RunFailure;
import io.maha.runtime.Signals;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import org.agrona.CloseHelper;
import org.agrona.LangUtil;
import org.agrona.concurrent.NoOpLock;
import org.agrona.concurrent.YieldingIdleStrategy;

/** A PEU's embedded media driver and its client, which have no threads of their own. */
final class Driver implements AutoCloseable {
  /** The driver and its client live and die together, so a long pause must not part them. */
  private static final long NEVER_NANOS = TimeUnit.DAYS.toNanos(365);

  private static final int MIN_COUNTER_BYTES = 1 << 20;
  private static final int COUNTER_BYTES_PER_STREAM = 1024;

  private final Signals signals;
  private final ReentrantLock duty = new ReentrantLock();
  private final MediaDriver media;
  private final Aeron client;
  private boolean closed;

  Driver(MeshSettings settings, int streams, Signals signals) {
    this.signals = signals;
    long peerTimeout = settings.peerTimeout().toNanos();
    media =
        MediaDriver.launch(
            new MediaDriver.Context()
                .aeronDirectoryName(settings.directory().toString())
                .dirDeleteOnStart(true)
                .dirDeleteOnShutdown(true)
                .threadingMode(ThreadingMode.INVOKER)
                .asyncTaskExecutorThreads(0)
                .termBufferSparseFile(false)
                .counterValuesBufferLength(
                    Math.max(MIN_COUNTER_BYTES, streams * COUNTER_BYTES_PER_STREAM))
                .timerIntervalNs(TimeUnit.MILLISECONDS.toNanos(100))
                .clientLivenessTimeoutNs(NEVER_NANOS)
                .publicationUnblockTimeoutNs(2 * NEVER_NANOS)
                .imageLivenessTimeoutNs(peerTimeout)
                .publicationConnectionTimeoutNs(peerTimeout)
                .errorHandler(this::onError));
    try {
      client =
          Aeron.connect(
              new Aeron.Context()
                  .aeronDirectoryName(media.aeronDirectoryName())
                  .driverAgentInvoker(media.sharedAgentInvoker())
                  .useConductorAgentInvoker(true)
                  .clientLock(NoOpLock.INSTANCE)
                  .awaitingIdleStrategy(YieldingIdleStrategy.INSTANCE)
                  .driverTimeoutMs(TimeUnit.NANOSECONDS.toMillis(NEVER_NANOS))
                  .subscriberErrorHandler(LangUtil::rethrowUnchecked)
                  .errorHandler(this::onError));
    } catch (RuntimeException e) {
      media.close();
      throw e;
    }
  }

  /** Only for setting up, before other threads work. */
  Aeron client() {
    return client;
  }

  /** Does one round of the driver's work, unless another thread is at it. Returns the work done. */
  int work() {
    if (!duty.tryLock()) {
      return 0;
    }
    try {
      return closed
          ? 0
          : media.sharedAgentInvoker().invoke() + client.conductorAgentInvoker().invoke();
    } finally {
      duty.unlock();
    }
  }

  /** Trouble with a socket may pass. If it does not, the peers time out and say so. */
  private void onError(Throwable error) {
    if (AeronException.isFatal(error) || error instanceof Error) {
      signals.fail(new RunFailure(RunFailure.Kind.INFRASTRUCTURE, "Aeron failed: " + error, error));
    }
  }

  @Override
  public void close() {
    duty.lock();
    try {
      closed = true;
      CloseHelper.quietCloseAll(client, media);
    } finally {
      duty.unlock();
    }
  }
}

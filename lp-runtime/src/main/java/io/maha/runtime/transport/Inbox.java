package io.maha.runtime.transport;

import io.aeron.logbuffer.FragmentHandler;
import io.aeron.logbuffer.Header;
import io.maha.runtime.RunFailure;
import io.maha.runtime.Signals;
import io.maha.runtime.transport.sbe.AbortDecoder;
import io.maha.runtime.transport.sbe.ChunkDecoder;
import io.maha.runtime.transport.sbe.MessageHeaderDecoder;
import java.util.ArrayDeque;
import java.util.Arrays;
import org.agrona.DirectBuffer;
import org.jspecify.annotations.Nullable;

/** Puts the chunks that reach one LP together into each peer's batches. */
final class Inbox implements FragmentHandler {
  private static final class Source {
    final ArrayDeque<Batch> whole = new ArrayDeque<>(4);
    final ArrayDeque<Batch> spare = new ArrayDeque<>(4);
    @Nullable Batch partial;
    @Nullable Batch lent;
    long nextSequence;
  }

  private final long run;
  private final int attempt;
  private final Signals signals;
  private final Source[] sources;
  private final MessageHeaderDecoder header = new MessageHeaderDecoder();
  private final ChunkDecoder chunk = new ChunkDecoder();
  private final AbortDecoder abort = new AbortDecoder();
  private int wholeBatches;

  Inbox(long run, int attempt, int lps, Signals signals) {
    this.run = run;
    this.attempt = attempt;
    this.signals = signals;
    this.sources = new Source[lps];
    Arrays.setAll(sources, lp -> new Source());
  }

  boolean has(int peer) {
    return peer == Link.ANYBODY ? wholeBatches > 0 : !sources[peer].whole.isEmpty();
  }

  /** The peer's next whole batch, if there is one. The one taken before is reused. */
  @Nullable Batch take(int peer) {
    Source source = sources[peer];
    if (source.lent != null) {
      source.spare.push(source.lent);
    }
    source.lent = source.whole.poll();
    wholeBatches -= source.lent == null ? 0 : 1;
    return source.lent;
  }

  @Override
  public void onFragment(DirectBuffer buffer, int offset, int length, @Nullable Header frame) {
    header.wrap(buffer, offset);
    if (header.schemaId() != ChunkDecoder.SCHEMA_ID) {
      return;
    }
    if (header.templateId() == ChunkDecoder.TEMPLATE_ID) {
      chunk.wrapAndApplyHeader(buffer, offset, header);
      if (chunk.run() == run && chunk.attempt() == attempt) {
        onChunk(buffer);
      }
    } else if (header.templateId() == AbortDecoder.TEMPLATE_ID) {
      abort.wrapAndApplyHeader(buffer, offset, header);
      if (abort.run() == run && abort.attempt() == attempt) {
        signals.fail(new RunFailure(RunFailure.Kind.valueOf(abort.kind()), abort.cause()));
      }
    }
  }

  private void onChunk(DirectBuffer buffer) {
    Source source = sources[chunk.source()];
    if (chunk.sequence() != source.nextSequence++) {
      signals.fail(
          new RunFailure(
              RunFailure.Kind.PEER_LOST, "frames from LP " + chunk.source() + " were lost"));
      return;
    }
    Batch batch = source.partial;
    if (batch == null) {
      batch = source.spare.isEmpty() ? new Batch() : source.spare.pop();
      batch.expect(chunk.batchLength());
    }
    int body = chunk.limit() + ChunkDecoder.bodyHeaderLength();
    if (batch.append(buffer, body, chunk.bodyLength())) {
      source.whole.add(batch);
      wholeBatches++;
      source.partial = null;
    } else {
      source.partial = batch;
    }
  }
}

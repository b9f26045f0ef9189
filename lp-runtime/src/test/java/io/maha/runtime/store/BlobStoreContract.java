package io.maha.runtime.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What every store must do. */
abstract class BlobStoreContract {
  static final int MIB = 1 << 20;

  final String run = UUID.randomUUID().toString();

  /** A new client of one run's store. */
  abstract BlobStore store(String run);

  static byte[] bytes(int length) {
    byte[] bytes = new byte[length];
    new Random(length).nextBytes(bytes);
    return bytes;
  }

  static byte[] read(BlobStore store, String name) throws IOException {
    try (InputStream in = store.open(name)) {
      return in.readAllBytes();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2 * MIB, 5 * MIB, 5 * MIB + 1, 17 * MIB + 3})
  void anotherClientReadsWhatWasPut(int length) throws IOException {
    byte[] content = bytes(length);
    store(run)
        .put(
            "a-1.blob",
            out -> {
              int head = Math.min(length, 3);
              for (int i = 0; i < head; i++) {
                out.write(content[i]);
              }
              out.write(content, head, length - head);
            });

    assertThat(Arrays.mismatch(read(store(run), "a-1.blob"), content)).isEqualTo(-1);
  }

  @Test
  void listsReplacesAndDeletes() throws IOException {
    BlobStore store = store(run);
    assertThat(store.list()).isEmpty();
    store.put("a", out -> out.write(bytes(100)));
    store.put("b", out -> out.write(2));
    store.put("a", out -> out.write(3));
    assertThat(store.list()).containsExactlyInAnyOrder("a", "b");
    assertThat(read(store, "a")).containsExactly(3);

    store.delete("a");
    store.delete("a");
    assertThat(store.list()).containsExactly("b");
    assertThatThrownBy(() -> store.open("a")).isInstanceOf(NoSuchFileException.class);
  }

  @Test
  void keepsRunsApart() throws IOException {
    store(run + "0").put("a", out -> out.write(1));
    assertThat(store(run).list()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {10, 6 * MIB})
  void aWriteIsUnseenUntilItEndsAndLeavesNothingIfItFails(int length) throws IOException {
    BlobStore store = store(run);
    store.put("a", out -> out.write(1));

    for (String name : List.of("a", "b")) {
      assertThatIOException()
          .isThrownBy(
              () ->
                  store.put(
                      name,
                      out -> {
                        out.write(bytes(length));
                        out.flush();
                        assertThat(store.list()).containsExactly("a");
                        throw new IOException("No space left on device");
                      }))
          .withMessageContainingAll(run, "No space left on device");
    }
    assertThat(store.list()).containsExactly("a");
    assertThat(read(store, "a")).containsExactly(1);
  }

  @Test
  void takesWritesFromManyThreads() throws Exception {
    BlobStore store = store(run);
    List<Callable<byte[]>> writers = new ArrayList<>();
    for (int i = 0; i < 8; i++) {
      int length = 100_000 + i;
      writers.add(
          () -> {
            store.put("lp-" + length, out -> out.write(bytes(length)));
            return read(store, "lp-" + length);
          });
    }
    ExecutorService threads = Executors.newFixedThreadPool(writers.size());
    try {
      List<Future<byte[]>> results = threads.invokeAll(writers);
      for (int i = 0; i < results.size(); i++) {
        assertThat(results.get(i).get()).isEqualTo(bytes(100_000 + i));
      }
    } finally {
      threads.shutdown();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "../a", "a/b", ".a", "a?b"})
  void refusesANameThatIsNotFlat(String name) {
    assertThatIllegalArgumentException().isThrownBy(() -> store(run).put(name, out -> {}));
  }
}

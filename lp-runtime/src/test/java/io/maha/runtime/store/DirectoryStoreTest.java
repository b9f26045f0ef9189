package io.maha.runtime.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DirectoryStoreTest extends BlobStoreContract {
  @TempDir Path volume;

  @Override
  BlobStore store(String run) {
    return new DirectoryStore(volume.resolve(run));
  }

  @Test
  void removesWhatADeadWriterLeftButNotWhatALiveOneIsWriting() throws IOException {
    Path dead = Files.createFile(DurableFiles.unfinished(volume, "dead"));
    Path live = Files.createFile(DurableFiles.unfinished(volume, "live"));
    Files.setLastModifiedTime(dead, FileTime.fromMillis(0));
    DirectoryStore store = new DirectoryStore(volume);

    store.put("a", out -> {});
    assertThat(store.files()).containsExactlyInAnyOrder(live, volume.resolve("a"));
    store.discardUnfinished();
    assertThat(store.files()).containsExactly(volume.resolve("a"));
  }

  @Test
  void saysWhyItCannotWrite() throws IOException {
    Files.createFile(volume.resolve(run));
    assertThatIOException()
        .isThrownBy(() -> store(run).put("a", out -> {}))
        .withMessageEndingWith(run + " is not a folder");
  }
}

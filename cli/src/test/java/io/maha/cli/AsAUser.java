package io.maha.cli;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a workspace, and ends what the test has started in it. */
abstract class AsAUser {

  Workspace user;

  @BeforeEach
  void open(@TempDir Path folder) throws Exception {
    assumeTrue(OS.LINUX.isCurrentOs(), "the tests use setsid and /dev/shm");
    user = new Workspace(folder);
    user.javaOptions.addAll(SharedClasses.options(folder));
  }

  @AfterEach
  void close() {
    if (user != null) {
      user.close();
    }
  }
}

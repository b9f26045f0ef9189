package io.maha.api;

import io.maha.api.contract.Durability;
import io.maha.api.contract.Maha;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RestartIT {
  @Test
  void theEmbeddedDatabaseLosesNothing(@TempDir Path home) throws Exception {
    Durability.check(new Maha(home));
  }
}

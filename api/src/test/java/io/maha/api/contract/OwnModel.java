package io.maha.api.contract;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** A tenant's own model with its trace. */
public final class OwnModel {
  public static final int STEPS = 3000;

  public static final String DOCUMENT =
      """
      metadata: {name: walk}
      spec:
        model:
          file: Walkers.java
          parameters: {trace: data/campus.movements, dawdles: false}
        steps: 3000
      """;

  /** It crawls until it is resumed from a checkpoint, so it ends in time only if it has been. */
  public static final String DAWDLING = DOCUMENT.replace("dawdles: false", "dawdles: true");

  private static String digest = "";

  private OwnModel() {}

  /** Writes the files, and the document as walk.yaml. */
  public static void layOut(Path folder) throws IOException {
    Files.createDirectories(folder.resolve("data"));
    for (Map.Entry<String, String> file : files().entrySet()) {
      Files.writeString(folder.resolve(file.getKey()), file.getValue());
    }
    Files.writeString(folder.resolve("walk.yaml"), DOCUMENT);
  }

  public static void upload(Rest tenant) throws IOException {
    files().forEach((name, text) -> tenant.send("PUT", "uploads/" + name, text).is(200));
  }

  /** What {@code maha run} gives. */
  public static synchronized String digest(Path scratch) throws IOException, InterruptedException {
    if (digest.isEmpty()) {
      layOut(scratch);
      digest = new Maha(scratch).digestOf(DOCUMENT);
    }
    return digest;
  }

  private static Map<String, String> files() throws IOException {
    try (InputStream model = OwnModel.class.getResourceAsStream("Walkers.java")) {
      return Map.of(
          "Walkers.java",
          new String(model.readAllBytes(), UTF_8),
          "data/campus.movements",
          Files.readString(Maha.ROOT.resolve("examples/data/campus.movements")));
    }
  }
}

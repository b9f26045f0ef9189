package io.maha.operator.model;

import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.ContainerBuilder;
import io.maha.spec.FilesSpec;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Brings a user's model and inputs to the folder in which a PEU resolves relative paths. */
public final class UserFiles {
  /** The init container that copies them out of an image. */
  public static final String COPIER = "files";

  static final String DIRECTORY = "/work";

  private static final String CLAIM_FOLDER = "maha/files";
  private static final String IMAGE_FOLDER = "files";

  private UserFiles() {}

  static Optional<Mount> mount(FilesSpec files) {
    if (files.configMap() != null) {
      return Optional.of(Mount.configMap("files", files.configMap(), DIRECTORY));
    }
    if (files.volumeClaim() != null) {
      String folder =
          files.path() == null ? CLAIM_FOLDER : CLAIM_FOLDER + "/" + relative(files.path());
      return Optional.of(Mount.claim(files.volumeClaim(), folder, DIRECTORY, true));
    }
    return files.image() == null && files.url() == null
        ? Optional.empty()
        : Optional.of(Mount.scratch("files", DIRECTORY));
  }

  /**
   * It is as confined as the PEU, and sees no secret and no other volume.
   *
   * @param user to run as, since the image's own may be root; null where the cluster assigns one
   */
  static Optional<Container> copier(FilesSpec files, Container peu, @Nullable Long user) {
    String source = "/" + relative(Objects.requireNonNullElse(files.path(), IMAGE_FOLDER)) + "/.";
    return mount(files)
        .filter(unused -> files.image() != null)
        .map(
            target ->
                new ContainerBuilder()
                    .withName(COPIER)
                    .withImage(files.image())
                    .withCommand("cp", "-RL", source, DIRECTORY)
                    .withVolumeMounts(target.inContainer())
                    .withResources(peu.getResources())
                    .withTerminationMessagePolicy(peu.getTerminationMessagePolicy())
                    .withNewSecurityContextLike(peu.getSecurityContext())
                    .withRunAsUser(user)
                    .endSecurityContext()
                    .build());
  }

  private static String relative(String path) {
    return path.replaceAll("^/|/$", "");
  }
}

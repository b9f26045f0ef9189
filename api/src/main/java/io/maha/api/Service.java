package io.maha.api;

import io.maha.api.admin.Administration;
import io.maha.api.common.Settings;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import io.quarkus.runtime.annotations.QuarkusMain;
import io.quarkus.vertx.http.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Runs once the port is open, so that a first token is never made and then lost. */
@QuarkusMain
public final class Service implements QuarkusApplication {
  private final Settings settings;
  private final Administration administration;
  private final HttpServer server;
  private final String host;

  Service(
      Settings settings,
      Administration administration,
      HttpServer server,
      @ConfigProperty(name = "quarkus.http.host") String host) {
    this.settings = settings;
    this.administration = administration;
    this.server = server;
    this.host = host;
  }

  public static void main(String... arguments) {
    // The gate makes the same check, and says what is wrong where Quarkus sends an empty 400.
    System.setProperty("vertx.disableURIValidation", "true");
    Quarkus.run(Service.class, arguments);
  }

  @Override
  public int run(String... arguments) {
    String url =
        "http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + server.getPort();
    Optional<String> token = administration.firstToken();
    System.out.println(
        "maha serves "
            + url
            + "\n"
            + token
                .map(
                    secret ->
                        """
                        The administrator's token is shown only now:

                          export MAHA_URL=%1$s MAHA_TOKEN=%2$s

                        Dashboard: %1$s/#token=%2$s\
                        """
                            .formatted(url, secret))
                .orElse(
                    settings.adminToken().isPresent()
                        ? ""
                        : "If your token is lost, start with --new-token."));
    if (settings.cluster().isEmpty()) {
      Thread lifeline = new Thread(Service::endWithInput, "lifeline");
      lifeline.setDaemon(true);
      lifeline.start();
    }
    Quarkus.waitForExit();
    return 0;
  }

  /** The pipe closes when {@code maha serve} is killed, and the port must be free at once. */
  private static void endWithInput() {
    try {
      System.in.transferTo(OutputStream.nullOutputStream());
    } catch (IOException e) {
      // A broken pipe means the same as a closed one.
    }
    Runtime.getRuntime().halt(1);
  }
}

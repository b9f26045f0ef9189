package io.maha.cli;

import io.maha.cli.remote.ServiceClient;
import java.net.URI;
import java.net.URISyntaxException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** What the subcommands that call a service share. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ServerOptions {
  static final String RUN_HELP = "The id that submit or list has printed.";

  @Spec(Spec.Target.MIXEE)
  CommandSpec command;

  @Option(
      names = "--server",
      paramLabel = "URL",
      defaultValue = "${env:MAHA_URL:-http://127.0.0.1:8080}",
      description = "By default MAHA_URL, or else http://127.0.0.1:8080.")
  String server;

  @Option(
      names = "--token",
      paramLabel = "TOKEN",
      defaultValue = "${env:MAHA_TOKEN}",
      description = "By default MAHA_TOKEN, which other users of this machine cannot see.")
  @Nullable String token;

  ServiceClient connect() {
    CommandLine line = command.commandLine();
    if (token == null || !token.strip().matches("[!-~]+")) {
      throw new ParameterException(line, "set MAHA_TOKEN or --token to your token");
    }
    try {
      URI address = new URI(server.replaceFirst("/*$", "/"));
      if (server.matches("https?://[^?#]*")
          && address.getHost() != null
          && address.getPort() <= 65_535) {
        return new ServiceClient(address, token.strip());
      }
    } catch (URISyntaxException e) {
      // As any other text that is no address.
    }
    throw new ParameterException(
        line, "the server must be a URL such as http://127.0.0.1:8080, but is " + server);
  }
}

package io.maha.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.maha.cli.local.RunFailedException;
import io.maha.cli.remote.ServiceException;
import io.maha.spec.reading.InvalidSpecException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point, which turns every expected fault into a message and an exit code. */
@Command(
    name = "maha",
    description =
        "Runs simulations that give the same answer on any number of threads and processes.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Maha.Version.class)
public final class Maha {
  static final int DONE = 0;
  static final int FAILED = 1;
  static final int INVALID = 2;

  private static final List<Class<?>> SUBCOMMANDS =
      List.of(
          NewCommand.class,
          RunCommand.class,
          ValidateCommand.class,
          CheckCommand.class,
          ReportCommand.class,
          ModelsCommand.class,
          InspectCommand.class,
          ServeCommand.class,
          SubmitCommand.class,
          ListCommand.class,
          WatchCommand.class,
          ResultsCommand.class,
          CancelCommand.class,
          WorkCommand.class);

  private Maha() {}

  public static void main(String[] args) {
    CommandLine commands = commandLineFor(args);
    // JSON is UTF-8 whatever the locale says.
    commands.setOut(new PrintWriter(System.out, true, UTF_8));
    // What a model prints must not end up in the result.
    System.setOut(System.err);
    Interruption.exit(() -> commands.execute(args));
  }

  static CommandLine commandLineFor(String... arguments) {
    // picocli would load java.sql and java.time to convert types that no option has.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    System.setProperty("picocli.disable.closures", "true");
    CommandLine commands = new CommandLine(new Maha());
    subcommandsFor(arguments).forEach(commands::addSubcommand);
    return commands
        .setExpandAtFiles(false)
        .setParameterExceptionHandler((e, args) -> misused(e))
        .setExecutionExceptionHandler((e, command, parsed) -> failed(e, command.getErr()));
  }

  /** Only the one that is named, if any: picocli inspects each, which slows every start. */
  private static List<Class<?>> subcommandsFor(String[] arguments) {
    for (Class<?> subcommand : SUBCOMMANDS) {
      if (arguments.length > 0 && arguments[0].equals(nameOf(subcommand))) {
        return List.of(subcommand);
      }
    }
    return SUBCOMMANDS;
  }

  private static String nameOf(Class<?> subcommand) {
    return Objects.requireNonNull(subcommand.getAnnotation(Command.class)).name();
  }

  private static int misused(ParameterException e) {
    CommandLine command = e.getCommandLine();
    PrintWriter err = command.getErr();
    Terminal.error(err, String.valueOf(e.getMessage()));
    UnmatchedArgumentException.printSuggestions(e, err);
    if (command.getParent() == null) {
      command.usage(err);
    } else {
      err.println("See " + command.getCommandSpec().qualifiedName() + " --help.");
    }
    return INVALID;
  }

  private static int failed(Exception e, PrintWriter err) throws Exception {
    if (!(e instanceof InvalidSpecException
        || e instanceof RunFailedException
        || e instanceof ServiceException)) {
      throw e;
    }
    Terminal.error(err, String.valueOf(e.getMessage()));
    boolean invalid =
        e instanceof InvalidSpecException
            || (e instanceof ServiceException refusal && refusal.blamesInput());
    return invalid ? INVALID : FAILED;
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Maha.class.getPackage().getImplementationVersion();
      return new String[] {"maha " + Objects.requireNonNullElse(version, "(not packaged)")};
    }
  }
}

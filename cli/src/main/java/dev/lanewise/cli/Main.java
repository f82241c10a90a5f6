package dev.lanewise.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lanewise.cli.refusal.Refusal;
import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The lanewise command. */
@Command(
    name = "lanewise",
    description = "Solves many small numerical problems at once, one to a SIMD lane.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    synopsisSubcommandLabel = "COMMAND",
    footer = {
      "%nExit status: 0 done; 1 done, but some problems were INVALID or NOT_CONVERGED;",
      "2 bad usage or an unreadable file.",
      "%nExample:",
      "  lanewise svdvals --bands batch.npy -o sigma.npy",
      "  lanewise svdvals --help"
    })
public final class Main {
  static final int DONE = 0;
  static final int FLAGGED = 1;
  static final int REFUSED = 2;

  private static final List<String> COMMANDS =
      List.of(
          "svdvals", "eigvals", "svd", "eigh", "polar", "expm", "sqrtm", "logm", "powm", "complex",
          "round", "info");

  private Main() {}

  /** Runs the command, and ends the JVM with its status. */
  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    // Picocli would load java.sql and java.time for converters that no option uses.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    System.setProperty("picocli.disable.closures", "true");
    System.exit(run(Console.system(), args));
  }

  static int run(Console console, String... args) {
    try {
      CommandLine root = commandLine(args);
      root.setOut(new PrintWriter(console.out(), true, UTF_8));
      ParseResult parsed = root.parseArgs(args);
      if (CommandLine.printHelpIfRequested(parsed)) {
        return DONE;
      }
      if (!parsed.hasSubcommand()) {
        throw new ParameterException(root, "expected one of " + String.join(", ", COMMANDS));
      }
      return ((Action) parsed.subcommand().commandSpec().userObject()).run(console);
    } catch (ParameterException e) {
      String command = e.getCommandLine().getCommandSpec().qualifiedName();
      console.tell(e.getMessage() + "; see '" + command + " --help'");
    } catch (Refusal e) {
      console.tell(String.valueOf(e.getMessage()));
    } catch (RuntimeException | Error e) {
      // Left to the JVM, this would exit with the status that means "done".
      console.tell("internal error: " + e);
      e.printStackTrace(console.err());
    }
    return REFUSED;
  }

  /** Reflecting on a command takes time, so only the one that is named gets registered. */
  private static CommandLine commandLine(String[] args) {
    CommandLine root = new CommandLine(new Main());
    boolean named = args.length > 0 && COMMANDS.contains(args[0]);
    for (String name : named ? List.of(args[0]) : COMMANDS) {
      root.addSubcommand(name, action(name));
    }
    return root.setCaseInsensitiveEnumValuesAllowed(true).setExpandAtFiles(false);
  }

  private static Action action(String name) {
    return switch (name) {
      case "svdvals" -> new SpectralCommand.Svdvals();
      case "eigvals" -> new SpectralCommand.Eigvals();
      case "svd" -> new SpectralCommand.Svd();
      case "eigh" -> new SpectralCommand.Eigh();
      case "polar" -> new PolarCommand();
      case "expm" -> new FunctionCommand.Expm();
      case "sqrtm" -> new FunctionCommand.Sqrtm();
      case "logm" -> new FunctionCommand.Logm();
      case "powm" -> new FunctionCommand.Powm();
      case "complex" -> new ComplexCommand();
      case "round" -> new RoundCommand();
      default -> new InfoCommand();
    };
  }

  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"lanewise " + Objects.requireNonNullElse(version, "(unpackaged)")};
    }
  }
}

package org.sortes.cli.inspect;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sortes.api.Parameter;
import org.sortes.api.Provider;
import org.sortes.api.Providers;
import org.sortes.cli.io.Console;
import org.sortes.cli.options.Subcommand;
import org.sortes.montecarlo.Design;
import org.sortes.processes.ProcessType;
import org.sortes.processes.path.PathType;
import org.sortes.processes.plane.RegionType;
import org.sortes.report.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code sortes list}. */
@Command(
    name = "list",
    description =
        "List the engines, distributions, methods, tests, processes, regions, paths, vectors, copulas and designs.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  sortes list distributions",
      "  sortes list methods --json",
      "",
      "In a spec's parameters, a|b means one of the two, and a=1 gives a default."
    })
public final class ListCommand implements Subcommand {
  enum Kind {
    ENGINES,
    DISTRIBUTIONS,
    METHODS,
    TESTS,
    PROCESSES,
    REGIONS,
    PATHS,
    VECTORS,
    COPULAS,
    DESIGNS;

    Providers<?> providers() {
      return switch (this) {
        case ENGINES -> Providers.engines();
        case DISTRIBUTIONS -> Providers.families();
        case METHODS -> Providers.methods();
        case TESTS -> Providers.tests();
        case PROCESSES -> ProcessType.installed();
        case REGIONS -> RegionType.installed();
        case PATHS -> PathType.installed();
        case VECTORS -> Providers.vectors();
        case COPULAS -> Providers.copulas();
        case DESIGNS -> Design.installed();
      };
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  @Parameters(
      arity = "0..1",
      paramLabel = "KIND",
      description = "One of ${COMPLETION-CANDIDATES} (default: all).")
  @Nullable Kind kind;

  @Option(names = "--json", description = "Print JSON, with each parameter's range.")
  boolean json;

  @Override
  public void run(Console console) throws IOException {
    if (json && kind != null) {
      Json.write(console.out(), toJson(kind));
    } else if (json) {
      Json all = new Json();
      for (Kind each : Kind.values()) {
        all.put(each.toString(), toJson(each));
      }
      Json.write(console.out(), all);
    } else if (kind != null) {
      console.print(toText(kind));
    } else {
      for (Kind each : Kind.values()) {
        console.print((each == Kind.ENGINES ? "" : "\n") + each + ":\n" + toText(each).indent(2));
      }
    }
  }

  private static String toText(Kind kind) {
    StringBuilder text = new StringBuilder();
    for (Provider provider : kind.providers().all()) {
      String aliases = String.join(", ", provider.aliases());
      text.append(signature(provider))
          .append(aliases.isEmpty() ? "\n" : "  [also " + aliases + "]\n");
      text.append(Console.printable(provider.description()).indent(4));
      for (String builtIn : hiddenBy(provider, kind)) {
        text.append("    This plugin takes the name of a built-in one, which is now ")
            .append(builtIn)
            .append(".\n");
      }
    }
    return text.toString();
  }

  /** The names that find the built-in providers whose own names this one has taken. */
  private static List<String> hiddenBy(Provider provider, Kind kind) {
    Providers<?> installed = kind.providers();
    return installed.shadowed().keySet().stream()
        .filter(name -> name.equals(provider.id()) || provider.aliases().contains(name))
        .map(installed::builtInName)
        .toList();
  }

  private static String signature(Provider provider) {
    String named =
        provider.parameters().stream().map(Parameter::toString).collect(Collectors.joining(", "));
    String operands = !provider.takesOperands() ? "" : named.isEmpty() ? "..." : "..., ";
    return provider.id() + ((operands + named).isEmpty() ? "" : "(" + operands + named + ")");
  }

  private static List<Json> toJson(Kind kind) {
    return kind.providers().all().stream()
        .map(
            provider ->
                new Json()
                    .put("id", provider.id())
                    .put("aliases", provider.aliases())
                    .put("shadows", hiddenBy(provider, kind))
                    .put("description", provider.description())
                    .put(
                        "parameters",
                        provider.parameters().stream().map(ListCommand::toJson).toList()))
        .toList();
  }

  /** What does not apply is left out, an infinite bound included. */
  private static Json toJson(Parameter parameter) {
    Json json =
        new Json()
            .put("name", parameter.name())
            .put("type", parameter.type().name().toLowerCase(Locale.ROOT));
    parameter.alternative().ifPresent(other -> json.put("alternative", other));
    putFinite(json, "lower", OptionalDouble.of(parameter.lowerBound()));
    putFinite(json, "upper", OptionalDouble.of(parameter.upperBound()));
    putFinite(json, "default", parameter.defaultValue());
    return json;
  }

  private static void putFinite(Json json, String name, OptionalDouble value) {
    value.stream().filter(Double::isFinite).forEach(finite -> json.put(name, finite));
  }
}

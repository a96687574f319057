package org.sortes.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sortes.cli.Run.sortes;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletionException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sortes.cli.io.Console;
import picocli.CommandLine.Model.OptionSpec;

class MainTest {
  @Test
  void everyCommandIsListedAndHasHelpWithExamples() {
    String overview = sortes("--help").succeeds().out();
    String completion = sortes("completion").succeeds().out();
    for (String name : Subcommands.NAMES) {
      Run help = sortes(name, "--help").succeeds();
      assertTrue(overview.contains("\n  " + name + " "), name);
      assertTrue(completion.contains("_picocli_sortes_" + name), name);
      assertTrue(help.out().startsWith("Usage: sortes " + name), help.out());
      assertTrue(help.out().contains("\nExample"), help.out());
      assertEquals("", help.err());
    }
  }

  @Test
  void printsItsVersion() {
    assertTrue(sortes("--version").succeeds().out().matches("sortes \\d+\\.\\d+\\.\\d+.*\n"));
  }

  @Test
  void badUsageGetsOneMessage() {
    sortes().isRefused("name a command", "sample");
    sortes("smaple").isRefused("unknown command 'smaple'", "did you mean 'sample'?");
    sortes("rng", "--sed", 1).isRefused("--sed", "did you mean '--seed'?", "sortes rng --help");
    sortes("rng", "--seed", "18446744073709551616").isRefused("--seed", "2^64-1");
    sortes("rng", "-n", "1.5").isRefused("'1.5' is not a whole number");
    sortes("rng", "-n", "1e999999999").isRefused("not a whole number");
    sortes("rng", "--format", "hex").isRefused("uniform, state, raw");
    sortes("rng", "--engine", "a\nb\033[2J").isRefused("a b [2J");
  }

  @Test
  void aValueMayBeginWithAMinus() {
    double[] joined =
        sortes("sample", "--logpdf=-hypot(x,1)", "--on=-inf,inf", "-n3", "--seed=1").numbers();
    double[] apart =
        sortes("sample", "--logpdf", "-hypot(x,1)", "--on", "-inf,inf", "-n", 3, "--seed", 1)
            .numbers();
    assertEquals(3, joined.length);
    assertArrayEquals(joined, apart);
    Run estimate =
        sortes("estimate", "-hypot(x,4)", "--over", "constant(value=3)", "-n", 100, "--json");
    assertEquals(-5, estimate.json().get("mean").asDouble());
    sortes("sample", "--logpdf", "--on=0,1").isRefused("--logpdf", "found '--on=0,1'");
  }

  @Test
  void noOptionTakesItsValueForAShortOption() {
    for (String name : Subcommands.NAMES) {
      for (OptionSpec option :
          Main.parser(name).getSubcommands().get(name).getCommandSpec().options()) {
        if (option.arity().min() > 0) {
          String err = sortes(name, option.longestName(), "-hnov(1)", "--help").err();
          assertFalse(err.contains("expected parameter"), name + " " + err);
        }
      }
    }
  }

  @Test
  void onlyANearNameIsSuggested() {
    sortes("fit", "-", "--colum=x").isRefused("'--colum'; did you mean '--column'?");
    sortes("fit", "-", "-json").isRefused("did you mean '--json'?");
    sortes("fit", "-", "--engine", "pcg64").isRefused("unknown option '--engine' (see");
    sortes("generate").isRefused("unknown command 'generate' (see");
    sortes("sample", "normal(mean=0,", "sd=1)", "-n=1").isRefused("'sd=1)'", "in quotes");
    sortes("list", "things").isRefused("for KIND: expected one of engines");
  }

  @Test
  void helpAndVersionAreWordsToo() {
    assertEquals(sortes("--help").out(), sortes("help").succeeds().out());
    assertEquals(sortes("fit", "--help").out(), sortes("help", "fit").succeeds().out());
    assertEquals(sortes("--version").out(), sortes("version").succeeds().out());
  }

  @Test
  void noOutputReplacesAnInput(@TempDir Path folder) throws IOException {
    String text = "time,rate\n0,1\n1,2\n";
    Path data = Files.writeString(folder.resolve("data.csv"), text);
    Path same = folder.resolve(".").resolve("data.csv");
    sortes("fit", data, "-o", same).isRefused("would replace");
    sortes("test", "-", "--against-file", data, "-o", same).isRefused("would replace");
    sortes("events", "--rate-table", data, "--until=2", "-o", same).isRefused("would replace");
    sortes("points", "--region=disc(radius=3)", "--check", data, "--plot", same)
        .isRefused("would replace");
    assertEquals(text, Files.readString(data));
  }

  @Test
  void filesAndTheirOptionsGoTogether() {
    sortes("events", "--rate=1", "--until=1", "--column=x").isRefused("--column", "none is read");
    sortes("events", "--rate-table=-", "--check=-", "--until=1").isRefused("only one");
  }

  @Test
  void specsMayHaveCommasBetween() {
    String tests = "--test=ks, smooth(order=2, basis=cospi),ad";
    assertEquals(
        List.of("ks", "smooth(order=2, basis=cospi)", "ad"),
        Run.piped("0.1\n0.5\n", "test", "-", "--against=uniform(min=0, max=1)", tests, "--json")
            .json()
            .findValuesAsText("test"));
  }

  @Test
  void aBinaryFormatIsReadOffTheNameOfTheOutput(@TempDir Path folder) throws IOException {
    for (String format : List.of("npy", "f64", "text")) {
      Path file = folder.resolve("x." + format);
      sortes("sample", "poisson(mean=3)", "-n=5", "--seed=1", "-o", file).succeeds();
      assertArrayEquals(
          sortes("sample", "poisson(mean=3)", "-n=5", "--seed=1", "--format", format).bytes(),
          Files.readAllBytes(file));
    }
  }

  @Test
  void anAtSignNamesNoFileOfArguments() {
    sortes("period", "@pom.xml").isRefused("bad spec '@pom.xml'");
  }

  private static String reported(Throwable failure, int code) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Console console =
        new Console(InputStream.nullInputStream(), OutputStream.nullOutputStream(), err, false);
    assertEquals(code, Failures.report(failure, console));
    return err.toString(UTF_8);
  }

  @Test
  void eachFailureHasItsCodeAndMessage() {
    assertEquals("", reported(new UncheckedIOException(new IOException("Broken pipe")), 0));
    assertEquals("sortes: No space left\n", reported(new IOException("No space left"), 1));
    assertEquals("sortes: a.csv: no such file\n", reported(new NoSuchFileException("a.csv"), 2));
    assertEquals(
        "sortes: bad\n", reported(new CompletionException(new IllegalArgumentException("bad")), 2));
    assertTrue(reported(new OutOfMemoryError(), 1).contains("JAVA_OPTS=-Xmx"));
    assertTrue(reported(new NullPointerException(), 1).contains("\tat org.sortes.cli.MainTest"));
  }

  @Test
  void aChosenSeedIsShownAndRepeatsTheRun() {
    for (String engine : List.of("xoshiro256x128", "minstd", "randu", "lcg(a=5, c=3, m=8)")) {
      Run first = sortes("rng", "--engine", engine).succeeds();
      assertTrue(first.err().matches("seed: \\d+\n"), first.err());
      Run again = sortes("rng", "--engine", engine, "--seed", first.err().substring(6).strip());
      assertEquals(first.out(), again.out());
      assertEquals("", again.err());
    }
    assertFalse(sortes("rng").out().equals(sortes("rng").out()));
  }
}

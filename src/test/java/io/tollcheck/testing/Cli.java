package io.tollcheck.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.tollcheck.internal.cli.Main;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/** What one command line gave, run in this process. */
public record Cli(int exit, String out, String err) {
  public static Cli run(Object... args) {
    return withInput("", args);
  }

  public static Cli withInput(String stdin, Object... args) {
    return run(stdin, () -> false, args);
  }

  public static Cli cancelledWhen(BooleanSupplier cancellation, Object... args) {
    return run("", cancellation, args);
  }

  private static Cli run(String stdin, BooleanSupplier cancellation, Object[] args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] words = Arrays.stream(args).map(String::valueOf).toArray(String[]::new);
    int exit =
        Main.run(words, new ByteArrayInputStream(stdin.getBytes(UTF_8)), out, err, cancellation);
    return new Cli(exit, out.toString(UTF_8), err.toString(UTF_8));
  }
}

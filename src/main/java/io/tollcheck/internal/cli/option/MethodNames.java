package io.tollcheck.internal.cli.option;

import io.tollcheck.internal.verify.SolverRegistry;
import java.util.Iterator;
import java.util.stream.Stream;

/** The values of {@code --method}, for help texts and shell completion. */
public final class MethodNames implements Iterable<String> {
  @Override
  public Iterator<String> iterator() {
    return Stream.concat(Stream.of(SolverRegistry.AUTO), SolverRegistry.names().stream())
        .iterator();
  }
}

package io.tollcheck.internal.verify.external;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The processes that stem from one run of a command, and no others.
 *
 * <p>A process whose parent ends is adopted by an ancestor, and drops out of the family tree. So
 * the tree is noted while the command runs. On Linux, an orphan that was too quick for that is
 * known by the session that it was born in, or else by a variable that is unique to the run.
 */
final class ProcessTree {
  /** The variable that holds the mark of a run. */
  static final String MARK = "TOLLCHECK_RUN";

  /** A process can fork while it is being ended, so the search is repeated. */
  private static final int MOST_SWEEPS = 100;

  private final ProcessHandle root;
  private final String mark;
  private final Set<ProcessHandle> seen = new LinkedHashSet<>();

  ProcessTree(ProcessHandle root, String mark) {
    this.root = root;
    this.mark = mark;
  }

  /** Notes the descendants of this moment. A handle knows its process, even if ids are reused. */
  void observe() {
    seen.removeIf(process -> !process.isAlive());
    if (root.isAlive()) {
      root.descendants().forEach(seen::add);
    }
  }

  /** Ends the command and all that stems from it, and returns how many others were running. */
  int end() {
    observe();
    root.destroyForcibly();
    Set<ProcessHandle> ended = new HashSet<>();
    for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
      Set<ProcessHandle> found = new LinkedHashSet<>();
      Stream.concat(seen.stream(), strays())
          .filter(ProcessHandle::isAlive)
          .flatMap(process -> Stream.concat(Stream.of(process), process.descendants()))
          .filter(process -> !ended.contains(process) && !isZombie(process))
          .forEach(found::add);
      if (found.isEmpty()) {
        break;
      }
      found.forEach(ProcessHandle::destroyForcibly);
      ended.addAll(found);
    }
    return ended.size();
  }

  private Stream<ProcessHandle> strays() {
    ProcessHandle self = ProcessHandle.current();
    Optional<Stat> own = Stat.of(self);
    if (own.isEmpty()) {
      return Stream.empty();
    }
    Set<Long> adopters = new HashSet<>(Set.of(1L));
    for (Optional<ProcessHandle> up = Optional.of(self); up.isPresent(); up = up.get().parent()) {
      adopters.add(up.get().pid());
    }
    long born = own.get().startTicks();
    return ProcessHandle.allProcesses()
        .filter(process -> process.pid() != root.pid() && !process.equals(self))
        .filter(
            process ->
                Stat.of(process)
                    .filter(stat -> stat.startTicks() >= born)
                    .filter(
                        stat ->
                            stat.session() == root.pid()
                                || (adopters.contains(stat.parent()) && isMarked(process)))
                    .isPresent());
  }

  private boolean isMarked(ProcessHandle process) {
    return read(process, "environ").filter(all -> all.contains(MARK + "=" + mark)).isPresent();
  }

  private static boolean isZombie(ProcessHandle process) {
    return Stat.of(process).filter(stat -> stat.state().equals("Z")).isPresent();
  }

  private static Optional<String> read(ProcessHandle process, String file) {
    try {
      return Optional.of(Files.readString(Path.of("/proc/" + process.pid(), file), ISO_8859_1));
    } catch (IOException goneOrForeignOrNotLinux) {
      return Optional.empty();
    }
  }

  /** Fields 3, 4, 6 and 22 of Linux's status line. They follow a name that may hold anything. */
  private record Stat(String state, long parent, long session, long startTicks) {
    static Optional<Stat> of(ProcessHandle process) {
      return read(process, "stat")
          .map(line -> line.substring(line.lastIndexOf(')') + 1).strip().split(" ", -1))
          .filter(fields -> fields.length > 19)
          .map(
              fields ->
                  new Stat(
                      fields[0],
                      Long.parseLong(fields[1]),
                      Long.parseLong(fields[3]),
                      Long.parseLong(fields[19])));
    }
  }
}

package io.tollcheck.internal.mip.ortools;

import com.google.ortools.Loader;
import com.google.ortools.sat.SolveWrapper;
import java.util.Optional;

/** Loads CP-SAT's native code on first use, so that everything else works without it. */
public final class NativeLibrary {
  private NativeLibrary() {}

  private static final class Once {
    static final Optional<String> FAILURE = probe(NativeLibrary::load);
  }

  /** Says why CP-SAT cannot run on this machine, or nothing if it can. */
  public static Optional<String> failure() {
    return Once.FAILURE;
  }

  private static void load() {
    Loader.loadNativeLibraries();
    // The loader returns normally after some failures; only a native call tells.
    new SolveWrapper().delete();
  }

  static Optional<String> probe(Runnable load) {
    try {
      load.run();
      return Optional.empty();
    } catch (LinkageError | RuntimeException e) {
      return Optional.of(
          ("the native library of OR-Tools did not load on %s %s (%s); it needs Linux with glibc,"
                  + " macOS, or Windows with a current Visual C++ runtime, and a temporary folder"
                  + " (java.io.tmpdir) where it may write and run files")
              .formatted(System.getProperty("os.name"), System.getProperty("os.arch"), e));
    }
  }
}

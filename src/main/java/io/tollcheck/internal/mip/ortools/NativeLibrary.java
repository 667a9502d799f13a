package io.tollcheck.internal.mip.ortools;

import com.google.ortools.Loader;
import com.google.ortools.sat.SolveWrapper;
import com.sun.jna.Platform;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Field;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;

/**
 * Loads CP-SAT's native code on first use, so that everything else works without it.
 *
 * <p>OR-Tools' own loader unpacks 69 MB on every run, leaves them behind if the run is killed, and
 * hides why it has failed. This one keeps a copy in the user's cache folder. Where there is none to
 * be trusted, it unpacks into a temporary folder and removes that as soon as the code is loaded.
 */
public final class NativeLibrary {
  private static final String NAME = "jniortools";

  private NativeLibrary() {}

  private static final class Once {
    static final Optional<String> FAILURE = probe(NativeLibrary::load);
  }

  /** Says why CP-SAT cannot run on this machine, or nothing if it can. */
  public static Optional<String> failure() {
    return Once.FAILURE;
  }

  @SuppressWarnings("LockOnNonEnclosingClassLiteral") // The lock that its loader takes.
  private static void load() {
    // A program that also uses OR-Tools itself must not end up with two copies of the library.
    synchronized (Loader.class) {
      try {
        Field loaded = Loader.class.getDeclaredField("loaded");
        loaded.setAccessible(true);
        if (!loaded.getBoolean(null) && (loadInstalled() || loadFromJar())) {
          loaded.setBoolean(null, true);
        }
      } catch (ReflectiveOperationException anotherVersion) {
        // That version's own loader has to do.
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      Loader.loadNativeLibraries();
    }
    // The loader returns normally after some failures; only a native call tells.
    new SolveWrapper().delete();
  }

  /** As in OR-Tools, a build on {@code java.library.path} comes first. */
  private static boolean loadInstalled() {
    try {
      System.loadLibrary(NAME);
      return true;
    } catch (UnsatisfiedLinkError absent) {
      return false;
    }
  }

  /** Leaves Windows, whose files load in a set order, and jars within jars to OR-Tools. */
  private static boolean loadFromJar() throws IOException {
    String file = System.mapLibraryName(NAME);
    URL url = Loader.class.getResource("/ortools-" + Platform.RESOURCE_PREFIX + "/" + file);
    if (Platform.isWindows() || !String.valueOf(url).matches("jar:file:(?!.*\\.[jw]ar!/.*!/).*")) {
      return false;
    }
    try (NativeFiles files = new NativeFiles(url.toString())) {
      try {
        System.load(files.cachedIn(cache()).resolve(file).toString());
      } catch (IOException | RuntimeException | UnsatisfiedLinkError noCache) {
        Path folder = Files.createTempDirectory("tollcheck-ortools");
        try {
          files.copyTo(folder);
          System.load(folder.resolve(file).toAbsolutePath().toString());
        } finally {
          files.removeFrom(folder);
        }
      }
    }
    return true;
  }

  private static Path cache() throws IOException {
    Path caches = Path.of(Objects.requireNonNullElse(System.getenv("XDG_CACHE_HOME"), ""));
    if (caches.isAbsolute()) {
      return caches.resolve("tollcheck");
    }
    Path home =
        Path.of(Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home")));
    if (!home.isAbsolute() || !Files.isDirectory(home)) {
      throw new IOException("there is no home folder");
    }
    return home.resolve(".cache/tollcheck");
  }

  static Optional<String> probe(Runnable load) {
    try {
      load.run();
      return Optional.empty();
    } catch (UncheckedIOException e) {
      return Optional.of(
          ("the native library of OR-Tools could not be unpacked (%s); it needs a cache folder"
                  + " (XDG_CACHE_HOME) or a temporary folder (java.io.tmpdir) with room for 70 MB")
              .formatted(e.getCause()));
    } catch (LinkageError | RuntimeException e) {
      return Optional.of(
          ("the native library of OR-Tools did not load on %s %s (%s); it needs Linux with glibc,"
                  + " macOS, or Windows with a current Visual C++ runtime, and a cache folder"
                  + " (XDG_CACHE_HOME) or a temporary folder (java.io.tmpdir) where it may run files")
              .formatted(System.getProperty("os.name"), System.getProperty("os.arch"), e));
    }
  }
}

package io.tollcheck.internal.verify.external;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * Finds the files that a shell command names, without running it. A word counts if it leads to a
 * file from here or from a folder that the command names, which covers {@code cd} and class paths.
 * What the command redirects its output to does not count.
 */
public final class CommandFiles {
  private static final boolean POSIX = File.separatorChar == '/';
  private static final String PIECE =
      POSIX
          ? "'([^']*+)'|\"((?:[^\"\\\\]++|\\\\.)*+)\"|\\\\(.)|([^\\s'\"\\\\;&|<>()`]++)"
          : "\"([^\"]*+)\"|([^\\s\"&|<>()]++)";
  private static final Pattern PIECES = Pattern.compile(PIECE, Pattern.DOTALL);
  private static final Pattern WORD =
      Pattern.compile("(>\\|?\\s*+)?((?:" + PIECE + ")++)", Pattern.DOTALL);
  private static final Pattern VARIABLE = Pattern.compile("\\$\\{?(\\w+)}?|^~(?=/)");
  private static final Pattern LIST_SEPARATOR = Pattern.compile("[=," + File.pathSeparator + "]");

  /**
   * Programs there, and interpreters, change with the system, and differ between the machines of a
   * cluster.
   */
  private static final Pattern SYSTEM_FOLDER = Pattern.compile("(/usr)?/s?bin/?");

  private static final Pattern INTERPRETER =
      Pattern.compile("(python|pypy|uv|conda|java|node|julia|ruby|perl|Rscript|bash|sh)[\\d.]*");

  private CommandFiles() {}

  /** Returns the SHA-256 of each file, in hexadecimal, by the path that leads to it. */
  public static SortedMap<String, String> digests(String command) {
    return digests(command, System.getenv());
  }

  static SortedMap<String, String> digests(String command, Map<String, String> environment) {
    Set<String> names = new LinkedHashSet<>();
    for (String word : words(command)) {
      for (String name :
          Stream.concat(Stream.of(word), LIST_SEPARATOR.splitAsStream(word)).toList()) {
        names.add(name);
        names.add(expand(name, environment));
      }
    }
    names.remove("");
    List<String> folders = names.stream().filter(name -> new File(name).isDirectory()).toList();
    SortedMap<String, String> digests = new TreeMap<>();
    for (String name : names) {
      String module = name.replace('.', '/');
      for (String path : List.of(name, module + ".py", module + ".class")) {
        Stream.concat(Stream.of(new File(path)), folders.stream().map(in -> new File(in, path)))
            .forEach(file -> digest(file).ifPresent(hash -> digests.put(file.getPath(), hash)));
      }
      onPath(name, environment)
          .flatMap(CommandFiles::digest)
          .ifPresent(hash -> digests.putIfAbsent(name, hash));
    }
    return digests;
  }

  /** A quoted word may be a command itself, as after {@code sh -c}, so it is split in turn. */
  private static Set<String> words(String command) {
    Set<String> words = new LinkedHashSet<>();
    for (MatchResult match : WORD.matcher(command).results().toList()) {
      if (match.group(1) == null) {
        String word = PIECES.matcher(match.group(2)).replaceAll(CommandFiles::unquoted);
        words.add(word);
        if (word.length() < command.length()) {
          words.addAll(words(word));
        }
      }
    }
    return words;
  }

  private static String unquoted(MatchResult piece) {
    int group = 1;
    while (piece.group(group) == null) {
      group++;
    }
    return Matcher.quoteReplacement(piece.group(group));
  }

  private static String expand(String name, Map<String, String> environment) {
    return VARIABLE
        .matcher(name)
        .replaceAll(
            match ->
                Matcher.quoteReplacement(
                    environment.getOrDefault(
                        match.group(1) == null ? "HOME" : match.group(1), "")));
  }

  private static Optional<File> onPath(String name, Map<String, String> environment) {
    return Stream.of(StringUtils.split(environment.getOrDefault("PATH", ""), File.pathSeparator))
        .map(folder -> new File(folder, name))
        .filter(file -> !INTERPRETER.matcher(name).matches())
        .filter(file -> !name.contains("/") && file.isFile() && file.canExecute())
        .findFirst()
        .filter(file -> !SYSTEM_FOLDER.matcher(file.getParent()).matches());
  }

  /** An empty file is a flag or a log to be. One that we cannot read, the command cannot either. */
  private static Optional<String> digest(File file) {
    String path = file.getAbsolutePath();
    if (!file.isFile()
        || file.length() == 0
        || path.startsWith("/dev/std")
        || path.startsWith("/proc/")) {
      return Optional.empty();
    }
    try (InputStream bytes = Files.newInputStream(Path.of(path))) {
      MessageDigest sha = MessageDigest.getInstance("SHA-256");
      new DigestInputStream(bytes, sha).transferTo(OutputStream.nullOutputStream());
      return Optional.of(HexFormat.of().formatHex(sha.digest()));
    } catch (IOException unreadable) {
      return Optional.empty();
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }
}

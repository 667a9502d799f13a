package io.tollcheck.internal.mip.ortools;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserPrincipal;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The native files of OR-Tools for one platform in their jar, and the copies that can be run. */
final class NativeFiles implements Closeable {
  private static final int WRITABLE_BY_OTHERS = 0b000_010_010;
  private static final int STICKY = 1 << 9;

  private final ZipFile jar;
  private final String platform;
  private final List<? extends ZipEntry> entries;

  /** Opens the jar that holds a file, given as {@code jar:file:PATH!/PLATFORM/NAME}. */
  NativeFiles(String url) throws IOException {
    // The last mark, as a folder's name may end in "!" too.
    int mark = url.lastIndexOf("!/");
    platform = url.substring(mark + 2, url.lastIndexOf('/'));
    jar = new ZipFile(Path.of(URI.create(url.substring("jar:".length(), mark))).toFile());
    String prefix = platform + "/";
    entries = jar.stream().filter(e -> e.getName().startsWith(prefix) && !e.isDirectory()).toList();
  }

  /**
   * Returns a folder in the cache that holds a true copy, after writing what is missing or damaged.
   * Its name follows from the files' checksums, so each version has its own.
   *
   * @throws IOException also if another user could change what is in the cache
   */
  Path cachedIn(Path cache) throws IOException {
    long version = 0;
    for (ZipEntry entry : entries) {
      version += entry.getCrc();
    }
    Path folder = privateFolder(cache.resolve(platform + "-" + Long.toHexString(version)));
    if (!damaged(folder).isEmpty()) {
      try (FileChannel lock = FileChannel.open(folder.resolve(".lock"), CREATE, WRITE)) {
        lock.lock();
        // One name for all drafts, so that the next run replaces what a killed one has left.
        Path draft = folder.resolve(".draft");
        for (ZipEntry entry : damaged(folder)) {
          try {
            copy(entry, draft);
            Files.move(draft, file(folder, entry), ATOMIC_MOVE);
          } finally {
            Files.deleteIfExists(draft);
          }
        }
      }
    }
    return folder;
  }

  /** Writes all files into a folder that no other run uses. */
  void copyTo(Path folder) throws IOException {
    for (ZipEntry entry : entries) {
      copy(entry, file(folder, entry));
    }
  }

  /** Undoes {@link #copyTo}, and removes the folder. */
  void removeFrom(Path folder) {
    entries.forEach(entry -> file(folder, entry).toFile().delete());
    folder.toFile().delete();
  }

  private Path file(Path folder, ZipEntry entry) {
    return folder.resolve(entry.getName().substring(entry.getName().lastIndexOf('/') + 1));
  }

  private void copy(ZipEntry entry, Path file) throws IOException {
    try (InputStream input = jar.getInputStream(entry)) {
      Files.copy(input, file, REPLACE_EXISTING);
    }
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("r-x------"));
  }

  private List<? extends ZipEntry> damaged(Path folder) {
    byte[] block = new byte[1 << 16];
    return entries.stream().filter(e -> checksum(file(folder, e), block) != e.getCrc()).toList();
  }

  private static long checksum(Path file, byte[] block) {
    CRC32 sum = new CRC32();
    try (InputStream input = new FileInputStream(file.toFile())) {
      for (int length = input.read(block); length >= 0; length = input.read(block)) {
        sum.update(block, 0, length);
      }
      return sum.getValue();
    } catch (IOException missing) {
      return -1;
    }
  }

  /** Creates a folder, and makes sure that only this user and root can change or replace it. */
  private static Path privateFolder(Path wanted) throws IOException {
    if (!Files.isDirectory(wanted)) {
      Files.createDirectories(
          wanted,
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    }
    Path folder = wanted.toRealPath();
    UserPrincipal user =
        folder
            .getFileSystem()
            .getUserPrincipalLookupService()
            .lookupPrincipalByName(System.getProperty("user.name"));
    for (Path part = folder; part != null; part = part.getParent()) {
      int mode = (Integer) Files.getAttribute(part, "unix:mode");
      boolean trusted =
          Files.getOwner(part).equals(user) || Files.getAttribute(part, "unix:uid").equals(0);
      // In a sticky folder such as /tmp, others can add names but cannot replace ours.
      boolean sticky = (mode & STICKY) != 0 && !part.equals(folder);
      if (!trusted || ((mode & WRITABLE_BY_OTHERS) != 0 && !sticky)) {
        throw new IOException("another user can write to " + part);
      }
    }
    return folder;
  }

  @Override
  public void close() throws IOException {
    jar.close();
  }
}

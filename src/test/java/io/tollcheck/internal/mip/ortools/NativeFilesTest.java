package io.tollcheck.internal.mip.ortools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class NativeFilesTest {
  @TempDir private Path folder;

  private NativeFiles jar(String version) throws IOException {
    Path jar = Files.createDirectories(folder.resolve("an odd name!")).resolve(version + ".jar");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      for (String name : List.of("here/a.so", "here/b.so", "elsewhere/c.so")) {
        zip.putNextEntry(new ZipEntry(name));
        zip.write((name + " " + version).getBytes(UTF_8));
      }
    }
    return new NativeFiles("jar:" + jar.toUri() + "!/here/a.so");
  }

  @Test
  void eachVersionIsUnpackedOnceAndDamageIsRepaired() throws IOException {
    Path cache = folder.resolve("cache");
    try (NativeFiles first = jar("one");
        NativeFiles second = jar("two")) {
      Path copy = first.cachedIn(cache);
      assertThat(second.cachedIn(cache).resolve("a.so")).hasContent("here/a.so two");
      Files.setLastModifiedTime(copy.resolve("a.so"), FileTime.fromMillis(0));
      Files.delete(copy.resolve("b.so"));
      Files.writeString(copy.resolve("b.so"), "here/b.so 0ne");
      Files.writeString(copy.resolve(".draft"), "left by a killed run");

      assertThat(first.cachedIn(cache)).isEqualTo(copy);
      assertThat(Files.getLastModifiedTime(copy.resolve("a.so")).toMillis()).isZero();
      assertThat(copy.resolve("b.so")).hasContent("here/b.so one");
      assertThat(copy.toFile().list()).containsExactlyInAnyOrder("a.so", "b.so", ".lock");
    }
  }

  @Test
  void aCacheThatOthersCanWriteIsNotUsed() throws IOException {
    try (NativeFiles files = jar("one")) {
      Path copy = files.cachedIn(folder.resolve("cache"));
      for (Path open : List.of(copy, copy.getParent())) {
        Files.setPosixFilePermissions(open, PosixFilePermissions.fromString("rwxrwx---"));
        assertThatThrownBy(() -> files.cachedIn(folder.resolve("cache")))
            .hasMessage("another user can write to " + open);
        Files.setPosixFilePermissions(open, PosixFilePermissions.fromString("rwx------"));
      }
    }
  }

  @Test
  void aTemporaryCopyLeavesNothing() throws IOException {
    Path temporary = Files.createDirectory(folder.resolve("temporary"));
    try (NativeFiles files = jar("one")) {
      files.copyTo(temporary);
      assertThat(temporary.toFile().list()).containsExactlyInAnyOrder("a.so", "b.so");
      files.removeFrom(temporary);
    }
    assertThat(temporary).doesNotExist();
  }
}

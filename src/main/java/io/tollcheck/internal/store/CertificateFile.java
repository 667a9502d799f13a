package io.tollcheck.internal.store;

import io.tollcheck.internal.format.json.OutputFormatDetector;
import io.tollcheck.internal.format.text.AtomicFiles;
import io.tollcheck.internal.format.text.FileErrors;
import io.tollcheck.problem.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The file of {@code solve --certificate}. It replaces an earlier certificate, and nothing else.
 */
public final class CertificateFile {
  private final Path file;

  private CertificateFile(Path file) {
    this.file = file;
  }

  /**
   * Makes sure that the file can be written, and removes an earlier certificate, which could pass
   * for that of this run.
   *
   * @throws InputException if something else is there
   */
  public static CertificateFile cleared(Path named) {
    try {
      Path file = named;
      if (Files.exists(named)) {
        boolean ours =
            Files.isRegularFile(named)
                && (Files.size(named) == 0
                    || OutputFormatDetector.formatOf(named)
                        .filter(format -> format.startsWith("certificate/"))
                        .isPresent());
        if (!ours) {
          throw new InputException(
              named + ": this is no certificate, and would be replaced. Name another file.");
        }
        file = named.toRealPath();
      }
      AtomicFiles.write(file, "");
      Files.delete(file);
      return new CertificateFile(file);
    } catch (IOException e) {
      throw FileErrors.writing(named, e);
    }
  }

  public void write(String certificate) {
    AtomicFiles.write(file, certificate.stripTrailing() + "\n");
  }
}

package io.tollcheck.internal.verify.external;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;

/** Reads one output of a process up to a limit, and keeps all of it or only its end. */
final class BoundedStreamReader implements Runnable {
  private static final int CHUNK = 1 << 13;

  private final InputStream stream;
  private final long limit;
  private final long kept;
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private long count;

  /** Keeps at least the last {@code kept} bytes, and stops reading beyond {@code limit}. */
  BoundedStreamReader(InputStream stream, long limit, long kept) {
    this.stream = stream;
    this.limit = limit;
    this.kept = kept;
  }

  @Override
  public void run() {
    byte[] chunk = new byte[CHUNK];
    try {
      int length;
      while (!overflowed() && (length = stream.read(chunk)) >= 0) {
        add(chunk, length);
      }
    } catch (IOException closed) {
      // The process has been ended, and what was read stands.
    }
  }

  private synchronized void add(byte[] chunk, int length) {
    count += length;
    if (bytes.size() > 2 * kept) {
      byte[] all = bytes.toByteArray();
      bytes.reset();
      bytes.write(all, all.length - (int) kept, (int) kept);
    }
    bytes.write(chunk, 0, length);
  }

  synchronized boolean overflowed() {
    return count > limit;
  }

  long limit() {
    return limit;
  }

  synchronized byte[] bytes() {
    return bytes.toByteArray();
  }
}

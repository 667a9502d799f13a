package io.tollcheck.internal.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.function.BooleanSupplier;

/**
 * A command's streams, always in UTF-8, and its signal to stop. Text for a person passes through
 * {@link #safe}, so a name from a file cannot drive the terminal or fake a line.
 */
public final class Console {
  private static final String ERASE_LINE = "\r\033[K";

  private final InputStream in;
  private final Writer out;
  private final PrintWriter err;
  private final BooleanSupplier cancellation;
  private final boolean terminal;
  private boolean showsStatus;

  public Console(
      InputStream in,
      OutputStream out,
      OutputStream err,
      BooleanSupplier cancellation,
      boolean terminal) {
    this.in = in;
    this.out = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    this.err = new PrintWriter(new OutputStreamWriter(err, UTF_8), true);
    this.cancellation = cancellation;
    this.terminal = terminal;
  }

  /** Spells out control characters, line breaks and overrides of the writing direction. */
  public static String safe(String text) {
    StringBuilder safe = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\n') {
        safe.append("\\n");
      } else if (Character.isISOControl(c)
          || (c >= 0x2028 && c <= 0x202E)
          || (c >= 0x2066 && c <= 0x2069)) {
        safe.append("\\u%04x".formatted((int) c));
      } else {
        safe.append(c);
      }
    }
    return safe.toString();
  }

  public InputStream in() {
    return in;
  }

  /** Tells whether the user has pressed Ctrl-C. */
  public boolean cancelled() {
    return cancellation.getAsBoolean();
  }

  /** Tells whether stderr is a terminal, where progress may be shown. */
  public boolean isTerminal() {
    return terminal;
  }

  /** Prints one line for a person on stdout. */
  public void line(String text) {
    data(safe(text));
  }

  /** Prints text that a writer has already escaped on stdout, and ends its last line. */
  public synchronized void data(String text) {
    clearStatus();
    try {
      out.write(text);
      out.write(text.endsWith("\n") ? "" : "\n");
      out.flush();
    } catch (IOException e) {
      throw new OutputFailure(e);
    }
  }

  /** Prints a warning on stderr. */
  public void warn(String text) {
    remark("warning: " + text);
  }

  /** Prints an error on stderr. */
  public void error(String text) {
    remark("error: " + text);
  }

  /** Prints one line on stderr. */
  public synchronized void remark(String text) {
    clearStatus();
    err.println(safe(text));
  }

  /** Shows a line that the next output replaces, on a terminal only. */
  public synchronized void status(String text) {
    if (terminal) {
      // With wrapping off, a long line is cut at the margin and one erasure removes it.
      err.print(ERASE_LINE + "\033[?7l" + safe(text) + "\033[?7h");
      err.flush();
      showsStatus = true;
    }
  }

  public synchronized void clearStatus() {
    if (showsStatus) {
      err.print(ERASE_LINE);
      err.flush();
      showsStatus = false;
    }
  }

  /** Returns stdout itself, for help texts and for data too large to hold. Flush it when done. */
  public Writer out() {
    return out;
  }

  /** Returns stderr itself. */
  public PrintWriter err() {
    return err;
  }

  /** Stdout cannot be written: its pipe is closed or its disk is full. */
  public static final class OutputFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public OutputFailure(IOException cause) {
      super("cannot write the output: " + cause.getMessage(), cause);
    }
  }
}

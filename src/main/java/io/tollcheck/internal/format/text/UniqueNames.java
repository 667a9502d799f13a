package io.tollcheck.internal.format.text;

import static io.tollcheck.internal.format.text.Messages.quote;

import java.util.HashSet;
import java.util.Set;

/** The names of one kind of thing in a file, each of which may be given once. */
public final class UniqueNames {
  private final String kind;
  private final Set<String> seen = new HashSet<>();

  public UniqueNames(String kind) {
    this.kind = kind;
  }

  /** Registers a name and returns it. */
  public String add(String name, SourceLocation place) {
    if (name.isBlank()) {
      throw place.error("a %s has no name. Give it one.".formatted(kind));
    }
    if (!seen.add(requireWhole(name, place))) {
      throw place.error(
          "the %s %s appears twice. Give each its own name.".formatted(kind, quote(name)));
    }
    return name;
  }

  /** Refuses half of a surrogate pair, which JSON can spell but no output could. */
  public static String requireWhole(String name, SourceLocation place) {
    for (int i = 0; i < name.length(); i += Character.charCount(name.codePointAt(i))) {
      if (Character.getType(name.codePointAt(i)) == Character.SURROGATE) {
        throw place.error("the name " + quote(name) + " holds half of a character. Retype it.");
      }
    }
    return name;
  }

  public int size() {
    return seen.size();
  }
}

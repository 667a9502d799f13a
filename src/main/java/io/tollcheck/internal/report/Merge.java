package io.tollcheck.internal.report;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.format.ResultFolder;
import io.tollcheck.internal.format.VerificationRecord;
import io.tollcheck.result.Verdict;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.apache.commons.lang3.StringUtils;

/**
 * The results of several folders, each instance once. Of two results for one instance the worse
 * verdict stands, so merging can hide no disagreement.
 *
 * <p>The files are read twice, to choose and to hand out, so only a key for each instance is held.
 */
final class Merge {
  private record Choice(int folder, int line, Verdict verdict, Optional<Rational> optimum) {}

  private final List<ResultFolder> folders;
  private final List<BitSet> chosen = new ArrayList<>();
  private final Map<Verdict, Long> verdicts = new EnumMap<>(Verdict.class);
  private final Coverage coverage = new Coverage();
  private long repeats;
  private long changedVerdicts;
  private Optional<String> clash = Optional.empty();

  Merge(List<ResultFolder> folders) {
    this.folders = folders;
    Map<String, Choice> choices = new HashMap<>();
    for (int folder = 0; folder < folders.size(); folder++) {
      chosen.add(new BitSet());
      choose(folder, choices);
    }
    for (Choice choice : choices.values()) {
      chosen.get(choice.folder()).set(choice.line());
      verdicts.merge(choice.verdict(), 1L, Long::sum);
    }
  }

  private void choose(int index, Map<String, Choice> choices) {
    ResultFolder folder = folders.get(index);
    Optional<CampaignSettings> campaign = CampaignSettings.of(folder);
    Map<String, Integer> occurrences = new HashMap<>();
    AtomicInteger lines = new AtomicInteger();
    folder.forEachRecord(
        record -> {
          // A generated instance is known by its name. Two files with one content are two
          // instances of a run, and both come again in a copy of that run.
          String key = record.goal().map(Object::toString).orElse("") + " " + record.instance();
          if (campaign.isPresent()) {
            coverage.addInstance(campaign.get(), key);
          } else {
            key += "\n" + fingerprint(record);
            key += "\n" + occurrences.merge(key, 1, Integer::sum);
          }
          Optional<Rational> optimum =
              record.verdict() == Verdict.AGREE
                  ? Entry.of(folder, record).value()
                  : Optional.empty();
          Choice choice = new Choice(index, lines.getAndIncrement(), record.verdict(), optimum);
          choices.merge(key, choice, (first, second) -> worse(record.instance(), first, second));
        });
    coverage.addFolder(folder, campaign, lines.get());
  }

  /** Returns the hash of the stored instance, or else what little the line tells. */
  private static String fingerprint(VerificationRecord record) {
    return record
        .id()
        .map(id -> StringUtils.substringAfter(id, '-'))
        .orElseGet(() -> record.file().orElse("") + record.shape());
  }

  private Choice worse(String name, Choice first, Choice second) {
    repeats++;
    if (first.verdict() != second.verdict()) {
      changedVerdicts++;
    } else if (!first.optimum().equals(second.optimum())) {
      clash = Optional.of(name);
    }
    return second.verdict().compareTo(first.verdict()) > 0 ? second : first;
  }

  /** Hands out the chosen results, in the order of the files. */
  void forEach(Consumer<Entry> action) {
    for (int index = 0; index < folders.size(); index++) {
      ResultFolder folder = folders.get(index);
      BitSet wanted = chosen.get(index);
      AtomicInteger lines = new AtomicInteger();
      folder.forEachRecord(
          record -> {
            if (wanted.get(lines.getAndIncrement())) {
              action.accept(Entry.of(folder, record));
            }
          });
    }
  }

  /** Sums up the verdicts and what is missing from them. */
  Banner banner() {
    List<String> gaps = new ArrayList<>(coverage.gaps());
    clash.ifPresent(
        name ->
            gaps.add(
                "Two folders give different optima for an instance named \"%s\". Only the first is shown."
                    .formatted(name)));
    List<String> notes = new ArrayList<>(coverage.notes());
    if (repeats > 0) {
      notes.add(
          Text.count(repeats, "result repeats", "results repeat")
              + " an instance. Each instance is counted once"
              + (changedVerdicts == 0 ? "." : ", with the worst of its verdicts, which differ."));
    }
    return Banner.ofVerdicts(verdicts, coverage.isKnown(), gaps, notes);
  }

  Map<Verdict, Long> verdicts() {
    return verdicts;
  }
}

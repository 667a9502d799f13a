package io.tollcheck.internal.report.data;

import io.tollcheck.internal.format.output.CertificateCounts;
import io.tollcheck.internal.format.output.CertificateOutcome;
import io.tollcheck.internal.format.output.VerificationRecord;
import io.tollcheck.internal.format.text.Messages;
import io.tollcheck.internal.store.ResultFolder;
import io.tollcheck.result.Verdict;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import org.apache.commons.lang3.StringUtils;

/**
 * The results of several folders, each instance once. Of two results for one instance the worse
 * verdict stands, so merging can hide no disagreement.
 *
 * <p>The files are read to count, again to choose if an instance repeats, and again to hand out. So
 * an instance of a campaign takes a few bits of memory.
 */
public final class MergedResults {
  /** What makes two results those of one instance: where it comes from, and its place there. */
  private record Key(String source, long place) {}

  private record Choice(
      Part part, int line, Verdict verdict, Optional<CertificateOutcome> certificate) {
    /** Of equal verdicts, an open one stands before a settled one, and then a certified one. */
    static final Comparator<Choice> STANDING =
        Comparator.comparing(Choice::verdict)
            .thenComparing(it -> it.certificate().filter(CertificateOutcome::settled).isEmpty())
            .thenComparing(
                it -> it.certificate().filter(CertificateOutcome::certified).isPresent());
  }

  private final List<Part> parts;
  private final Map<Verdict, Long> verdicts = new EnumMap<>(Verdict.class);
  private final Coverage coverage = new Coverage();
  private final CertificateCounts certificates = new CertificateCounts();
  private long repeats;
  private boolean verdictsDiffer;
  private Optional<String> clash = Optional.empty();

  public MergedResults(List<ResultFolder> folders) {
    parts = folders.stream().map(Part::new).toList();
    Set<Key> repeated = count();
    if (!repeated.isEmpty()) {
      choose(repeated);
    }
  }

  /** Counts every result, and returns the instances that have several. */
  private Set<Key> count() {
    Map<String, IndexSet> seen = new HashMap<>();
    Set<Key> repeated = new HashSet<>();
    for (Part part : parts) {
      Keys keys = new Keys(part.campaign);
      part.lines =
          part.read(
              (record, line) -> {
                Key key = keys.next(record);
                if (!seen.computeIfAbsent(key.source(), s -> new IndexSet()).add(key.place())) {
                  repeated.add(key);
                }
                verdicts.merge(record.verdict(), 1L, Long::sum);
                certificates.add(record.certificate());
                part.campaign.ifPresent(settings -> coverage.addInstance(settings, record));
              });
      coverage.addFolder(part.folder, part.campaign, part.lines);
    }
    return repeated;
  }

  private void choose(Set<Key> repeated) {
    Map<Key, Choice> choices = new HashMap<>();
    Map<Key, String> optima = new HashMap<>();
    for (Part part : parts) {
      Keys keys = new Keys(part.campaign);
      part.read(
          (record, line) -> {
            Key key = keys.next(record);
            if (!repeated.contains(key)) {
              return;
            }
            choices.merge(
                key,
                new Choice(part, line, record.verdict(), record.certificate()),
                this::dropBetter);
            if (record.verdict() == Verdict.AGREE || record.isSettled()) {
              String optimum = ReportEntry.of(part.folder, record).value().toString();
              if (!optima.computeIfAbsent(key, first -> optimum).equals(optimum)) {
                clash = Optional.of(record.instance());
              }
            }
          });
    }
  }

  private Choice dropBetter(Choice first, Choice second) {
    repeats++;
    verdictsDiffer |= first.verdict() != second.verdict();
    boolean worsens = Choice.STANDING.compare(second, first) > 0;
    Choice dropped = worsens ? first : second;
    dropped.part().dropped.set(dropped.line());
    verdicts.merge(dropped.verdict(), -1L, Long::sum);
    verdicts.remove(dropped.verdict(), 0L);
    certificates.remove(dropped.certificate());
    return worsens ? second : first;
  }

  /** Hands out the chosen results, in the order of the files. */
  public void forEach(Consumer<ReportEntry> action) {
    for (Part part : parts) {
      part.read(
          (record, line) -> {
            if (!part.dropped.get(line)) {
              action.accept(ReportEntry.of(part.folder, record));
            }
          });
    }
  }

  /** Sums up the verdicts and what is missing from them. */
  public Conclusion banner() {
    List<String> notes = new ArrayList<>(coverage.notes());
    if (repeats > 0) {
      notes.add(
          NumberText.count(repeats, "result repeats", "results repeat")
              + " an instance. Each instance is counted once"
              + (verdictsDiffer ? ", with the worst of its verdicts, which differ." : "."));
    }
    Conclusion banner =
        Conclusion.ofVerdicts(verdicts, certificates, coverage.isKnown(), coverage.gaps(), notes);
    return clash.map(Messages::quote).map(banner::withClashOn).orElse(banner);
  }

  public Map<Verdict, Long> verdicts() {
    return verdicts;
  }

  /** One folder's results. Lines that a running command adds after the count are passed over. */
  private static final class Part {
    final ResultFolder folder;
    final Optional<CampaignSettings> campaign;
    final BitSet dropped = new BitSet();
    int lines = Integer.MAX_VALUE;

    Part(ResultFolder folder) {
      this.folder = folder;
      campaign = CampaignSettings.of(folder);
    }

    /** Visits the records with their numbers, and returns how many there are. */
    int read(ObjIntConsumer<VerificationRecord> action) {
      AtomicInteger next = new AtomicInteger();
      folder.forEachRecord(
          record -> {
            if (next.get() < lines) {
              action.accept(record, next.getAndIncrement());
            }
          });
      return next.get();
    }
  }

  /** Gives the records of one folder their keys, in order. */
  private static final class Keys {
    private final Optional<String> series;
    private final Map<String, Integer> occurrences = new HashMap<>();

    Keys(Optional<CampaignSettings> campaign) {
      series = campaign.map(CampaignSettings::series);
    }

    Key next(VerificationRecord record) {
      if (series.isPresent() && record.index().isPresent()) {
        return new Key(series.get() + " " + record.model(), record.index().getAsLong());
      }
      // Two files with one content are two instances of a run, and both recur in a copy of it.
      String content =
          record
              .id()
              .map(id -> StringUtils.substringAfter(id, '-'))
              .orElseGet(() -> record.file().orElse("") + record.shape());
      String source =
          record.goal() + "\n" + record.model() + "\n" + record.instance() + "\n" + content;
      return new Key(source, occurrences.merge(source, 1, Integer::sum));
    }
  }
}

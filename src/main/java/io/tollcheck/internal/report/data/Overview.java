package io.tollcheck.internal.report.data;

import static java.util.stream.Collectors.joining;

import io.tollcheck.internal.format.output.HeuristicScore;
import io.tollcheck.internal.format.output.ModelFields;
import io.tollcheck.internal.format.output.VerificationRecord.Kind;
import io.tollcheck.internal.format.text.Messages;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.TollModel;
import io.tollcheck.result.Verdict;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Says in words what a run solved and what its verdicts mean, for a reader who was not there. */
public final class Overview {
  private static final class Sizes {
    final IntSummaryStatistics size = new IntSummaryStatistics();
    final IntSummaryStatistics groups = new IntSummaryStatistics();
  }

  private final Map<Kind, Sizes> kinds = new EnumMap<>(Kind.class);
  private final Set<Goal> goals = EnumSet.noneOf(Goal.class);
  private final Set<Verdict> verdicts = EnumSet.noneOf(Verdict.class);
  private final Set<TollModel> models =
      new TreeSet<>(Comparator.comparing(TollModel::kind).thenComparing(TollModel::toString));
  private boolean heuristic;
  private boolean guarantee;
  private boolean settled;
  private String name = "";

  public void add(ReportEntry entry) {
    Sizes sizes = kinds.computeIfAbsent(entry.shape().kind(), kind -> new Sizes());
    sizes.size.accept(entry.shape().size());
    sizes.groups.accept(entry.shape().groups());
    entry.goal().filter(goal -> entry.model().hasGoal()).ifPresent(goals::add);
    entry.goal().ifPresent(goal -> models.add(entry.model()));
    entry.verdict().ifPresent(verdicts::add);
    settled |= entry.isSettled();
    heuristic |= entry.heuristic().isPresent();
    guarantee |= entry.heuristic().flatMap(HeuristicScore::maxRatio).isPresent();
    name = name.isEmpty() || entry.name().compareTo(name) < 0 ? entry.name() : name;
  }

  /** Returns the alphabetically first name of an instance, which a rerun does not change. */
  public String firstName() {
    return name;
  }

  /** Returns a sentence for each kind of problem. */
  public String question() {
    return kinds.entrySet().stream()
        .map(kind -> question(kind.getKey(), kind.getValue()))
        .collect(joining(" "));
  }

  private String question(Kind kind, Sizes sizes) {
    long count = sizes.size.getCount();
    if (kind == Kind.PMC) {
      return "For %s of %s in %s, this asks for the lightest perfect matching in which no two edges of one cluster cross."
          .formatted(
              count == 1 ? "a graph" : "each of " + Messages.count(count) + " graphs",
              range(sizes.size, "node", "nodes"),
              range(sizes.groups, "cluster", "clusters"));
    }
    String stable =
        goals.contains(Goal.REACH) ? ", under the goal stable, stay there" : " stay there";
    String demands =
        models.stream()
            .map(
                model ->
                    (models.size() > 1 ? "in the model " + model + ", " : "")
                        + ModelFields.demand(
                            model,
                            model.hasGoal() && goals.contains(Goal.STABLE) ? " and" + stable : ""))
            .collect(joining("; "));
    return "For %s of %s and %s, this asks for the least total toll under which%s %s."
        .formatted(
            count == 1 ? "a game" : "each of " + Messages.count(count) + " games",
            range(sizes.size, "terminal", "terminals"),
            range(sizes.groups, "facility", "facilities"),
            models.size() > 1 ? "," : "",
            demands);
  }

  private static String range(IntSummaryStatistics sizes, String one, String many) {
    String most = NumberText.count(sizes.getMax(), one, many);
    return sizes.getMin() == sizes.getMax() ? most : Messages.count(sizes.getMin()) + " to " + most;
  }

  /** A verdict that occurs, in words. */
  public record Meaning(Verdict verdict, String text) {}

  /** Returns the meanings, the worst verdict first. */
  public List<Meaning> meanings() {
    return verdicts.stream()
        .sorted(Comparator.reverseOrder())
        .map(v -> new Meaning(v, meaning(v)))
        .toList();
  }

  private String meaning(Verdict verdict) {
    return switch (verdict) {
      case AGREE ->
          "means that each side of the comparison proved the same optimum on its own, and that a replay accepted every answer."
              + (heuristic ? " The heuristic is no side, so it need not have been optimal." : "");
      case AGREE_ROUNDED ->
          "means that the sides agree, but one only on rounded costs or within a tolerance.";
      case INCONCLUSIVE ->
          "means that nothing is contradicted, but some side has no proof"
              + (guarantee ? ", or the heuristic gave no answer." : ".")
              + (settled
                  ? " Where that side is Tollcheck's own, a checked certificate of the optimum settles the instance."
                  : "");
      case DISAGREE ->
          "means that some method is wrong: it crashed, its answer failed the replay, or another's valid answer refutes its claim."
              + (guarantee ? " A ratio above the heuristic's guarantee counts too." : "");
    };
  }
}

package io.tollcheck.bench;

import io.tollcheck.internal.combinatorial.search.SearchSolver;
import io.tollcheck.internal.combinatorial.search.TiedProblems;
import io.tollcheck.internal.combinatorial.search.model.SearchParameters;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.Budget;
import io.tollcheck.result.Limits;
import io.tollcheck.result.Result;
import io.tollcheck.result.Run;
import io.tollcheck.result.Status;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** What each technique of the search buys: the same instances with one of them switched off. */
final class AblationSuite {
  private static final Limits LIMITS = Limits.defaults().withTime(Duration.ofSeconds(15));
  private static final Pattern FILES =
      Pattern.compile("(scramble-32x8.json|MO5|E10\\.1|332GapAS.txt|capb.txt)$");
  private static final List<String> TECHNIQUES =
      List.of(
          "nothing",
          "local search",
          "exchange",
          "branching",
          "sampling",
          "assignment",
          "cycles",
          "small parts");
  private static final int WARM_UP_ROUNDS = 10;

  private AblationSuite() {}

  static void run(Predicate<String> wanted) throws IOException {
    List<Reference> files = new ArrayList<>(Reference.of("search", FILES.asPredicate()));
    files.addAll(Reference.of("open", FILES.asPredicate()));
    Map<String, List<TollProblem>> samples = new LinkedHashMap<>();
    samples.put("Small", TiedProblems.sample(1, 2000, 8));
    samples.put("Ties", TiedProblems.sample(2, 100, 22));
    samples.put("Pairwise", TiedProblems.pairwise(3, 10, 30));
    for (int round = 0; round < WARM_UP_ROUNDS; round++) {
      total(samples.get("Small"), SearchParameters.DEFAULT);
      total(samples.get("Pairwise"), SearchParameters.DEFAULT);
    }
    List<String> techniques = TECHNIQUES.stream().filter(wanted).toList();
    // A column at a time, and the light ones first: a full heap slows whatever comes after it.
    Map<String, List<String>> columns = new LinkedHashMap<>();
    columns.put("Without", techniques);
    samples.forEach(
        (name, sample) ->
            columns.put(name, techniques.stream().map(t -> total(sample, without(t))).toList()));
    for (Reference file : files) {
      columns.put(file.name(), techniques.stream().map(t -> outcome(file, without(t))).toList());
    }
    Cells.header(List.copyOf(columns.keySet()));
    for (int i = 0; i < techniques.size(); i++) {
      int row = i;
      Cells.row(columns.values().stream().map(column -> column.get(row)).toList());
    }
  }

  private static SearchParameters without(String technique) {
    SearchParameters all = SearchParameters.DEFAULT;
    return new SearchParameters(
        !technique.equals("local search"),
        !technique.equals("exchange"),
        !technique.equals("branching"),
        !technique.equals("cycles"),
        technique.equals("small parts") ? 0 : all.smallPart(),
        technique.equals("assignment") ? Integer.MAX_VALUE : all.largePart(),
        all.largeLattice(),
        technique.equals("sampling") ? Integer.MAX_VALUE : all.coreArcs());
  }

  private static String outcome(Reference file, SearchParameters parameters) {
    TollProblem problem = (TollProblem) file.load().problem();
    System.gc();
    Budget budget = LIMITS.start();
    Result result = SearchSolver.measure(problem, budget, parameters).result();
    file.requireFits("search", result);
    return Cells.outcome(new Run("search", result, budget.elapsed(), Optional.empty()));
  }

  /** A sample shares one time limit. */
  private static String total(List<TollProblem> sample, SearchParameters parameters) {
    Budget all = LIMITS.start();
    int open = 0;
    for (TollProblem problem : sample) {
      Budget budget = LIMITS.withTime(all.remaining()).start();
      Status status = SearchSolver.measure(problem, budget, parameters).result().status();
      open += status == Status.OPTIMAL ? 0 : 1;
    }
    return open == 0 ? Cells.seconds(all.elapsed()) : open + " left";
  }
}

package io.tollcheck.internal.format.output;

import static io.tollcheck.internal.format.text.Messages.quote;

import io.tollcheck.game.Game;
import io.tollcheck.game.Profile;
import io.tollcheck.game.Rational;
import io.tollcheck.internal.format.instance.ProfileOrigin;
import io.tollcheck.internal.format.json.JsonValue;
import io.tollcheck.internal.format.text.Messages;
import io.tollcheck.internal.format.text.SourceLocation;
import io.tollcheck.internal.notation.Notation;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.InputException;
import io.tollcheck.problem.MatchingProblem;
import io.tollcheck.problem.MatchingProblem.Node;
import io.tollcheck.problem.TollModel;
import io.tollcheck.result.Matching;
import io.tollcheck.result.Status;
import io.tollcheck.result.Toll;
import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * What a solution file claims. The methods that take a game or a problem resolve names against it,
 * and throw {@link InputException} on an unknown name or a solution for the other problem. They do
 * not judge: a repeated or missing terminal, a negative toll or an unmatched node is passed on for
 * the checker to find.
 */
public final class SolutionFile {
  /** The position of a node that the matching leaves out. No edge goes there. */
  public static final int UNMATCHED = 0;

  private final JsonValue root;
  private final Optional<Goal> goal;
  private final Optional<Status> status;
  private final Optional<Rational> value;
  private final Optional<Rational> lowerBound;

  SolutionFile(JsonValue root) {
    this.root = root;
    goal = root.find("goal").map(word -> word.word(Goal.class));
    status = root.find("status").map(word -> word.word(Status.class));
    value = onlyValue(root);
    lowerBound = root.find("lowerBound").map(JsonValue::number);
  }

  /** Either key states the value, so two different numbers would leave one claim unchecked. */
  private static Optional<Rational> onlyValue(JsonValue root) {
    Optional<Rational> total = root.find("totalToll").map(JsonValue::number);
    Optional<Rational> weight = root.find("weight").map(JsonValue::number);
    if (total.isPresent() && weight.isPresent() && !total.equals(weight)) {
      throw root.error(
          Notation.line(
              "\"totalToll\" is %s, but \"weight\" is %s. Keep the first for tolls, the second for a matching.",
              total.get(), weight.get()));
    }
    return total.or(() -> weight);
  }

  public Optional<Goal> goal() {
    return goal;
  }

  /** Returns the model that it names, with the asked one's parameter if it gives none. */
  public Optional<TollModel> model(Optional<TollModel> asked) {
    return ModelFields.named(root, asked);
  }

  /** Returns the model of a solution that Tollcheck stored. */
  public TollModel storedModel() {
    return ModelFields.read(root);
  }

  /** Returns what an answer to {@code unique} says that its tolls add up to. */
  public Optional<Rational> witnessToll() {
    return root.find("witnessToll").map(JsonValue::number);
  }

  public Optional<String> method() {
    return root.find("method").map(JsonValue::text);
  }

  public Optional<Status> status() {
    return status;
  }

  /** Returns the total toll or the weight. */
  public Optional<Rational> value() {
    return value;
  }

  public Optional<Rational> lowerBound() {
    return lowerBound;
  }

  public Optional<String> note() {
    return root.find("note").map(JsonValue::text);
  }

  public Optional<Duration> time() {
    return root.find("seconds").map(JsonValue::seconds);
  }

  /** Tells whether it holds an order or a matching, or the tolls of a model that has no order. */
  public boolean hasAnswer() {
    return root.find("order").or(() -> root.find("matching")).isPresent()
        || (root.find("tolls").isPresent()
            && model(Optional.empty()).filter(model -> !model.hasOrder()).isPresent());
  }

  /** Returns the start that it records, which fits the game. */
  public Optional<Profile> start(Game game) {
    return profile("start", game);
  }

  /** Returns the target that it records, which fits the game. */
  public Optional<Profile> target(Game game) {
    return profile("target", game);
  }

  /** Returns where it says that its start came from. */
  public Optional<ProfileOrigin> startSource() {
    return root.find("startSource").map(word -> word.word(ProfileOrigin.class));
  }

  /** Returns where it says that its target came from. */
  public Optional<ProfileOrigin> targetSource() {
    return root.find("targetSource").map(word -> word.word(ProfileOrigin.class));
  }

  /** Returns the order, which a solution for a game must have. */
  public List<Integer> order(Game game) {
    requireForGame();
    return root.get("order").map(name -> terminal(game, name.text(), name));
  }

  /** Returns the order under a model: that of the batches, or the file's if the model has none. */
  public List<Integer> order(Game game, TollModel model) {
    requireForGame();
    if (!model.hasOrder()) {
      if (root.find("tolls").isEmpty()) {
        throw root.error(
            "an answer to the model %s is its \"tolls\". Give them, or [] for none."
                .formatted(model));
      }
      return IntStream.range(0, game.terminalCount()).boxed().toList();
    }
    if (model.kind() != TollModel.Kind.ROUNDS) {
      return order(game);
    }
    List<Integer> batched =
        batches(model).stream()
            .flatMap(List::stream)
            .map(name -> terminal(game, name.text(), name))
            .toList();
    if (root.find("order").isPresent() && !sameBatches(order(game), batched, batchSizes(model))) {
      throw root.get("order")
          .error("the order does not follow the batches. Correct it, or leave it out.");
    }
    return batched;
  }

  private static boolean sameBatches(
      List<Integer> order, List<Integer> batched, List<Integer> sizes) {
    boolean same = order.size() == batched.size();
    for (int i = 0, from = 0; same && i < sizes.size(); from += sizes.get(i++)) {
      int to = from + sizes.get(i);
      same = Set.copyOf(order.subList(from, to)).equals(Set.copyOf(batched.subList(from, to)));
    }
    return same;
  }

  /** Returns how many terminals move in each round that is used; nothing in the other models. */
  public List<Integer> batchSizes(TollModel model) {
    return model.kind() == TollModel.Kind.ROUNDS
        ? batches(model).stream().map(List::size).filter(size -> size > 0).toList()
        : List.of();
  }

  /** A single round can only be split in one way. */
  private List<List<JsonValue>> batches(TollModel model) {
    if (root.find("batches").isEmpty()
        && model.maxRounds() == 1
        && root.find("order").isPresent()) {
      return List.of(root.get("order").map(name -> name));
    }
    return root.get("batches").map(batch -> batch.map(name -> name));
  }

  /** Returns the tolls, unless they are left out; an empty list means that there are none. */
  public Optional<List<Toll>> tolls(Game game) {
    requireForGame();
    return root.find("tolls").map(tolls -> tolls.map(toll -> toll(game, toll)));
  }

  /** Returns the matching, which only an infeasible or unknown result may leave out. */
  public Optional<Matching> matching(MatchingProblem problem) {
    refuse(SolutionWriter.TOLLS, "order", "tolls", "a matching problem");
    if (root.find("matching").isEmpty()
        && status.filter(s -> s == Status.INFEASIBLE || s == Status.UNKNOWN).isPresent()) {
      return Optional.empty();
    }
    Map<String, Integer> positions = new LinkedHashMap<>();
    for (Node node : problem.nodes()) {
      positions.put(node.name(), UNMATCHED);
    }
    root.get("matching")
        .members()
        .forEach(
            (name, position) -> {
              if (positions.replace(name, position.intValue()) == null) {
                throw unknown("node", name, List.copyOf(positions.keySet()), position);
              }
            });
    return Optional.of(new Matching(List.copyOf(positions.values())));
  }

  private void requireForGame() {
    refuse(SolutionWriter.MATCHING, "matching", "a matching", "a game");
  }

  private void refuse(String format, String key, String holds, String instanceKind) {
    if (root.find(key).isPresent()
        || root.find("format").filter(given -> given.text().equals(format)).isPresent()) {
      throw root.error(
          "this solution is for the other problem: it gives %s, but the instance is %s. Give a solution of this instance."
              .formatted(holds, instanceKind));
    }
  }

  private Optional<Profile> profile(String role, Game game) {
    requireForGame();
    return root.find(role).map(places -> profile(role, places, game));
  }

  private static Profile profile(String role, JsonValue places, Game game) {
    int[] facilities = new int[game.terminalCount()];
    Arrays.fill(facilities, -1);
    places
        .members()
        .forEach(
            (name, place) -> {
              int terminal = terminal(game, name, place);
              facilities[terminal] = facility(game, place);
              if (!game.connects(terminal, facilities[terminal])) {
                throw place.error(
                    "terminal %s has no connection to its %s %s. Is this the solution of another instance?"
                        .formatted(quote(name), role, quote(place.text())));
              }
            });
    for (int t = 0; t < facilities.length; t++) {
      if (facilities[t] < 0) {
        throw places.error(
            "the %s leaves out terminal %s. Give every terminal a facility."
                .formatted(role, quote(game.terminalName(t))));
      }
    }
    return Profile.of(facilities);
  }

  private static Toll toll(Game game, JsonValue toll) {
    if (toll.find("terminal").isEmpty()
        || toll.find("facility").isEmpty()
        || toll.find("amount").isEmpty()) {
      toll.allowOnly(List.of("terminal", "facility", "amount"));
    }
    JsonValue terminal = toll.get("terminal");
    return new Toll(
        terminal(game, terminal.text(), terminal),
        facility(game, toll.get("facility")),
        toll.get("amount").number());
  }

  private static int terminal(Game game, String name, SourceLocation place) {
    return game.findTerminal(name)
        .orElseThrow(
            () ->
                unknown("terminal", name, names(game.terminalCount(), game::terminalName), place));
  }

  private static int facility(Game game, JsonValue value) {
    String name = value.text();
    return game.findFacility(name)
        .orElseThrow(
            () ->
                unknown("facility", name, names(game.facilityCount(), game::facilityName), value));
  }

  private static List<String> names(int count, IntFunction<String> name) {
    return IntStream.range(0, count).mapToObj(name).toList();
  }

  private static InputException unknown(
      String kind, String name, List<String> known, SourceLocation place) {
    return place.error(
        "%s is not a %s of the instance. %s"
            .formatted(quote(name), kind, Messages.suggest(name, known)));
  }
}

package io.tollcheck.internal.format.output;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.format.json.Json;
import io.tollcheck.internal.format.json.JsonValue;
import io.tollcheck.internal.format.text.Messages;
import io.tollcheck.internal.format.text.SourceText;
import io.tollcheck.problem.Goal;
import io.tollcheck.problem.InputException;
import io.tollcheck.problem.TollModel;
import io.tollcheck.problem.TollModel.Kind;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import tools.jackson.databind.node.ObjectNode;

/** A model in files, flags and sentences. Plain tolls have no fields, as in the files of 0.1.0. */
public final class ModelFields {
  public static final String MODEL = "model";
  public static final String RATE = "rate";
  public static final String ROUNDS = "rounds";

  private static final List<String> NAMES = Stream.of(Kind.values()).map(Kind::toString).toList();

  private ModelFields() {}

  /** Returns the three fields as text. One that is not in use is empty. */
  public static Map<String, String> settings(TollModel model) {
    Map<String, String> settings = new LinkedHashMap<>();
    settings.put(MODEL, model.isPlain() ? "" : model.kind().toString());
    settings.put(RATE, model.kind() == Kind.SUBSIDY ? model.rate().toString() : "");
    settings.put(ROUNDS, model.kind() == Kind.ROUNDS ? Integer.toString(model.maxRounds()) : "");
    return settings;
  }

  /** Reads {@link #settings} back. */
  public static TollModel of(Map<String, String> settings) {
    ObjectNode json = Json.object();
    settings.forEach(
        (key, text) -> Json.put(json, key, Optional.of(text).filter(t -> !t.isEmpty())));
    return read(Json.read(SourceText.of("settings", Json.line(json))));
  }

  public static void put(ObjectNode json, TollModel model) {
    if (!model.isPlain()) {
      json.put(MODEL, model.kind().toString());
    }
    if (model.kind() == Kind.SUBSIDY) {
      json.put(RATE, model.rate().toString());
    } else if (model.kind() == Kind.ROUNDS) {
      json.put(ROUNDS, model.maxRounds());
    }
  }

  /** Reads the model of a file that Tollcheck wrote. An unknown one is an error. */
  static TollModel read(JsonValue json) {
    Kind kind = json.find(MODEL).map(word -> word.word(Kind.class)).orElse(Kind.TOLLS);
    return withParameter(kind, json, Optional.empty());
  }

  /**
   * Reads the model that a solution names. A program may have a {@code model} key of its own, so
   * only a word that is close to one of ours counts. Where subsidies are asked for, a {@code rate}
   * counts without that key.
   *
   * @param asked supplies a parameter that the solution leaves out
   */
  static Optional<TollModel> named(JsonValue json, Optional<TollModel> asked) {
    return json.find(MODEL)
        .filter(ModelFields::resemblesAModel)
        .map(word -> word.word(Kind.class))
        .or(() -> asked.map(TollModel::kind).filter(kind -> kind == Kind.SUBSIDY))
        .map(kind -> withParameter(kind, json, asked));
  }

  private static boolean resemblesAModel(JsonValue value) {
    try {
      return NAMES.contains(value.text()) || Messages.nearest(value.text(), NAMES, 2).isPresent();
    } catch (InputException noText) {
      return false;
    }
  }

  private static TollModel withParameter(Kind kind, JsonValue json, Optional<TollModel> asked) {
    Optional<TollModel> same = asked.filter(model -> model.kind() == kind);
    try {
      return switch (kind) {
        case TOLLS -> TollModel.TOLLS;
        case SUBSIDY ->
            TollModel.subsidy(
                json.find(RATE)
                    .map(JsonValue::number)
                    .or(() -> same.map(TollModel::rate))
                    .orElse(Rational.ONE));
        case ROUNDS ->
            same.filter(model -> json.find(ROUNDS).isEmpty())
                .orElseGet(() -> TollModel.rounds(json.get(ROUNDS).intValue()));
        case ROBUST -> TollModel.ROBUST;
        case DOMINANT -> TollModel.DOMINANT;
        case UNIQUE -> TollModel.UNIQUE;
      };
    } catch (IllegalArgumentException outOfRange) {
      throw json.error(outOfRange.getMessage() + ".");
    }
  }

  /** Returns, for example, {@code goal stable, model subsidy (rate 2)} or {@code model robust}. */
  public static String describe(Goal goal, TollModel model) {
    return model.isPlain()
        ? "goal " + goal
        : (model.hasGoal() ? "goal " + goal + ", " : "") + "model " + model;
  }

  /** Returns the same for the column "Goal" of a table. */
  public static String cell(Goal goal, TollModel model) {
    return describe(goal, model).replace("goal ", "").replace("model ", "");
  }

  /** Returns what a model's objective is called. */
  public static String objective(TollModel model) {
    return switch (model.kind()) {
      case SUBSIDY -> "total cost";
      case UNIQUE -> "infimum";
      default -> "total toll";
    };
  }

  /** Says what a model asks of the tolls, to follow "the least total toll under which". */
  public static String demand(TollModel model, String andStay) {
    return switch (model.kind()) {
      case TOLLS ->
          "the terminals, taking one best response each in some order, go from the start to the target"
              + andStay;
      case SUBSIDY ->
          demand(TollModel.TOLLS, andStay)
              + ", where a toll may be a subsidy that counts at the rate "
              + model.rate();
      case ROUNDS ->
          "the terminals, taking one best response each in at most %d %s, go from the start to the target%s"
              .formatted(model.maxRounds(), model.maxRounds() == 1 ? "batch" : "batches", andStay);
      case ROBUST ->
          "the terminals, taking one best response each in any order, go from the start to the target";
      case DOMINANT -> "one order of best responses leads to the target from every start";
      case UNIQUE -> "the target is the only equilibrium, as an infimum";
    };
  }

  /** Says how to read an answer. */
  public static String explanation(TollModel model) {
    return switch (model.kind()) {
      case TOLLS -> "";
      case SUBSIDY ->
          "A subsidy lowers a terminal's price at its target, against all other facilities at once.";
      case ROUNDS ->
          "The terminals of one round move together: each responds to the profile before that round.";
      case ROBUST ->
          "Each target has to be a best response in every order, and so in batches of any size.";
      case DOMINANT ->
          "In this order each target has to be a best response wherever the later terminals are, so from any start.";
      case UNIQUE -> "The target has to be the only equilibrium.";
    };
  }

  /** Says why the tolls of an answer to {@code unique} add up to more than its value. */
  public static final String WITNESS_NOTE =
      "The tolls are a witness, which costs a little more than the infimum: at the infimum itself a"
          + " terminal is indifferent, and that leaves a second equilibrium.";
}

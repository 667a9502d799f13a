package io.tollcheck.internal.combinatorial.search.proof;

import io.tollcheck.game.Rational;
import io.tollcheck.internal.combinatorial.search.model.Player;
import io.tollcheck.internal.combinatorial.search.model.Subproblem;
import io.tollcheck.internal.combinatorial.search.presolve.Decomposition;
import io.tollcheck.internal.combinatorial.search.proof.ProofStep.Close;
import io.tollcheck.internal.combinatorial.search.proof.ProofStep.Count;
import io.tollcheck.internal.combinatorial.search.proof.ProofStep.Exchange;
import io.tollcheck.internal.combinatorial.search.proof.ProofStep.Precedence;
import io.tollcheck.internal.combinatorial.search.proof.ProofStep.Prune;
import io.tollcheck.internal.combinatorial.search.relaxation.Counters;
import io.tollcheck.problem.TollProblem;
import io.tollcheck.result.TollScheme;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.json.JsonFactory;

/** Writes a finished search as a {@code certificate/1}; docs/certificates.md has the format. */
public final class CertificateWriter {
  private final JsonGenerator json;
  private final Decomposition decomposition;
  private final Function<Subproblem, Optional<ProofTree>> proofs;

  /** By terminal. */
  private final Rational[] paid;

  private CertificateWriter(
      JsonGenerator json,
      Decomposition decomposition,
      Function<Subproblem, Optional<ProofTree>> proofs,
      Rational[] paid) {
    this.json = json;
    this.decomposition = decomposition;
    this.proofs = proofs;
    this.paid = paid;
  }

  /**
   * Returns the certificate, unless it would be nested deeper than JSON readers go.
   *
   * @param optimum the tolls of an order that plays the parts in sequence
   * @param proofs gives nothing for a part whose best order pays only what every order pays
   */
  public static Optional<String> write(
      TollProblem problem,
      TollScheme optimum,
      Decomposition decomposition,
      Function<Subproblem, Optional<ProofTree>> proofs) {
    Rational[] paid = new Rational[problem.size()];
    Arrays.fill(paid, Rational.ZERO);
    optimum
        .tolls()
        .forEach(toll -> paid[toll.terminal()] = paid[toll.terminal()].plus(toll.amount()));
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(ObjectWriteContext.empty(), text)) {
      json.writeStartObject();
      json.writeStringProperty("format", "certificate/1");
      json.writeStringProperty("goal", problem.goal().toString());
      json.writeStringProperty("lowerBound", optimum.total().toString());
      json.writeObjectPropertyStart("proof").writeArrayPropertyStart("sequence");
      new CertificateWriter(json, decomposition, proofs, paid).claim(decomposition.root());
      json.writeEndArray().writeEndObject().writeEndObject();
    } catch (StreamConstraintsException tooDeep) {
      return Optional.empty();
    }
    return Optional.of(text + "\n");
  }

  private void claim(Subproblem part) {
    int[] terminals = part.players().stream().mapToInt(Player::terminal).toArray();
    json.writeStartObject().writeName("terminals").writeArray(terminals, 0, terminals.length);
    Decomposition.Cut cut = decomposition.cuts().get(part);
    if (cut != null) {
      json.writeArrayPropertyStart("sequence");
      cut.listed().forEach(this::claim);
      json.writeEndArray();
    } else {
      proofs.apply(part).ifPresent(tree -> lattice(tree, terminals));
    }
    json.writeEndObject();
  }

  /** A part's players are in the order of their terminals, as the multipliers have to be. */
  private void lattice(ProofTree tree, int[] terminals) {
    Counters counters = tree.counters;
    json.writeObjectPropertyStart("lattice");
    json.writeStringProperty(
        "bound", Rational.sum(Arrays.stream(terminals).mapToObj(t -> paid[t]).toList()).toString());
    json.writeStringProperty("scale", counters.costs.scale.toString());
    // The checker's graphs are no larger than ours, but for the order of its roundings.
    json.writeNumberProperty("edges", counters.mostEdges.get() * 9 / 8 + 4L * terminals.length);
    json.writeArrayPropertyStart("groups");
    for (int[] group : counters.groups) {
      json.writeArray(Arrays.stream(group).map(p -> terminals[p]).toArray(), 0, group.length);
    }
    json.writeEndArray();
    steps(tree, terminals);
    json.writeEndObject();
  }

  private void steps(ProofTree tree, int[] terminals) {
    json.writeArrayPropertyStart("steps");
    for (ProofStep step : tree.steps) {
      if (!(step instanceof Precedence)) {
        json.writeStartObject();
        step(step, tree.counters, terminals);
        json.writeEndObject();
      }
    }
    if (!tree.cases.isEmpty()) {
      json.writeStartObject().writeArrayPropertyStart("branch");
      for (ProofTree half : tree.cases) {
        Precedence side = (Precedence) half.steps.get(0);
        json.writeStartObject();
        counter("first", side.early(), tree.counters, terminals);
        json.writeNumberProperty("reaches", side.earlyValue());
        steps(half, terminals);
        json.writeEndObject();
      }
      json.writeEndArray().writeEndObject();
    }
    json.writeEndArray();
  }

  private void step(ProofStep step, Counters counters, int[] terminals) {
    if (step instanceof Count count) {
      counter("count", count.counter(), counters, terminals);
      json.writeNumberProperty("cap", count.cap());
    } else if (step instanceof Prune prune) {
      json.writeArrayPropertyStart("prune");
      prune.multipliers().forEach(multiplier -> json.writeNumber(multiplier.longValue()));
      json.writeEndArray();
    } else if (step instanceof Exchange) {
      int[] groups =
          IntStream.range(0, counters.groups.length)
              .filter(g -> counters.groups[g].length > 1)
              .toArray();
      json.writeName("exchange").writeArray(groups, 0, groups.length);
    } else if (step instanceof Close close) {
      json.writeArrayPropertyStart("close");
      close.multipliers().forEach(multiplier -> json.writeString(multiplier.toString()));
      json.writeEndArray().writeStringProperty("scale", close.scale().toString());
    }
  }

  private void counter(String key, int counter, Counters counters, int[] terminals) {
    String kind =
        counter < counters.arrivalCounters
            ? "arrivals"
            : counter < counters.facilities.length ? "departures" : "group";
    json.writeObjectPropertyStart(key);
    json.writeNumberProperty(kind, terminals[counters.members[counter][0]]).writeEndObject();
  }
}

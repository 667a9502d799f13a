package io.tollcheck.internal.combinatorial.search.proof;

import io.tollcheck.internal.combinatorial.search.model.ProofContext;
import io.tollcheck.internal.combinatorial.search.proof.ProofStep.Count;
import io.tollcheck.internal.combinatorial.search.proof.ProofStep.Exchange;
import io.tollcheck.internal.combinatorial.search.proof.ProofStep.Precedence;
import io.tollcheck.internal.combinatorial.search.proof.ProofStep.Prune;
import io.tollcheck.internal.combinatorial.search.relaxation.CountRefinement;
import io.tollcheck.internal.combinatorial.search.relaxation.Counters;
import io.tollcheck.internal.combinatorial.search.relaxation.DecisionDiagram;
import io.tollcheck.internal.combinatorial.search.relaxation.InterchangeDominance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The steps that lead to one branch's diagram, and the branches below it. Every change of a diagram
 * goes through here, so the tree is the whole proof. It also lets a branch give up its diagram when
 * memory is short, and build it again later. For one thread at a time.
 */
public final class ProofTree {
  public final Counters counters;
  final List<ProofStep> steps = new ArrayList<>();

  /** None or two. Each begins with its {@link Precedence}. */
  final List<ProofTree> cases = new ArrayList<>();

  private final ProofContext proof;
  private final @Nullable ProofTree parent;
  private @Nullable DecisionDiagram diagram;

  /** Starts a proof. */
  public ProofTree(ProofContext proof, Counters counters) {
    this(proof, counters, null);
  }

  private ProofTree(ProofContext proof, Counters counters, @Nullable ProofTree parent) {
    this.proof = proof;
    this.counters = counters;
    this.parent = parent;
  }

  /** Returns the diagram after the steps so far. Whoever tunes it follows with {@link #prune}. */
  public DecisionDiagram diagram(int threads) {
    if (diagram == null) {
      diagram = rebuilt(threads);
    }
    return diagram;
  }

  /** Returns about the memory that the diagram holds. */
  public long bytes() {
    return diagram == null ? 0 : diagram.bytes();
  }

  public void forgetDiagram() {
    diagram = null;
  }

  /** Returns up to where a counter has been counted. */
  public int cap(int counter) {
    int cap = parent == null ? 0 : parent.cap(counter);
    for (ProofStep step : steps) {
      cap = step instanceof Count count && count.counter() == counter ? count.cap() : cap;
    }
    return cap;
  }

  /** Counts, unless the finer diagram would take more than so many bytes. */
  public boolean count(CountRefinement refinement, long bytes) {
    Optional<DecisionDiagram> finer =
        refinement.apply(diagram(1), proof.incumbent.threshold(), bytes, proof.deadline);
    if (finer.isPresent()) {
      diagram = finer.get();
      proof.states.add(diagram.nodes);
      steps.add(new Count(refinement.counter(), refinement.cap()));
    }
    return finer.isPresent();
  }

  /** Prunes at the diagram's present multipliers. */
  public void prune(int threads) {
    diagram(threads).refresh(threads, proof.deadline);
    steps.add(new Prune(Arrays.stream(diagram(threads).multipliers()).boxed().toList()));
    diagram(threads).prune(proof.incumbent.threshold(), threads, proof.deadline);
  }

  public void exchange(int threads) {
    diagram = applied(new Exchange(), diagram(threads), threads);
    steps.add(new Exchange());
  }

  public void close(ProofStep.Close step) {
    steps.add(step);
  }

  /** Ends this branch's own steps, and returns its two cases. */
  public List<ProofTree> branch(Precedence precedence) {
    for (Precedence side : List.of(precedence, precedence.reversed())) {
      ProofTree half = new ProofTree(proof, counters, this);
      half.steps.add(side);
      half.diagram = applied(side, cases.isEmpty() ? diagram(1).copy() : diagram(1), 1);
      cases.add(half);
    }
    forgetDiagram();
    return List.copyOf(cases);
  }

  private DecisionDiagram rebuilt(int threads) {
    DecisionDiagram built = parent == null ? DecisionDiagram.of(counters) : parent.rebuilt(threads);
    for (ProofStep step : steps) {
      built = built.isEmpty() ? built : applied(step, built, threads);
    }
    return built;
  }

  private DecisionDiagram applied(ProofStep step, DecisionDiagram on, int threads) {
    long threshold = proof.incumbent.threshold();
    if (step instanceof Count count) {
      return new CountRefinement(count.counter(), count.cap())
          .apply(on, threshold, Long.MAX_VALUE, proof.deadline)
          .orElseThrow();
    } else if (step instanceof Prune prune) {
      on.measure(
          prune.multipliers().stream().mapToLong(Long::longValue).toArray(),
          threads,
          proof.deadline);
      on.prune(threshold, threads, proof.deadline);
    } else if (step instanceof Precedence side) {
      on.remove(
          node ->
              on.least(node, side.late()) >= side.lateValue()
                  && on.most(node, side.early()) < side.earlyValue(),
          threshold);
    } else if (step instanceof Exchange) {
      proof.states.add((long) on.nodes * proof.costs.size);
      InterchangeDominance.apply(on, threshold, threads, proof.deadline);
    }
    return on;
  }
}

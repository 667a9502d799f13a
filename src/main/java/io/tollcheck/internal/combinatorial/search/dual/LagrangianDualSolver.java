package io.tollcheck.internal.combinatorial.search.dual;

import io.tollcheck.internal.combinatorial.search.model.ProofContext;
import io.tollcheck.internal.combinatorial.search.relaxation.DecisionDiagram;
import java.util.Arrays;
import java.util.List;

/**
 * Tunes the multipliers of a diagram. A pass over a large one is dear, so there the tuning happens
 * on a {@link RestrictedDiagram}, until the whole confirms most of what that promises.
 */
public final class LagrangianDualSolver {
  private static final int MOST_PASSES = 6;

  /** A promise that is no more than this part of the gap above the bound is not worth a pass. */
  private static final double CONFIRMED = 0.15;

  /** The detours of the sampled paths, as a part of the gap. */
  private static final double TEMPERATURE = 0.015;

  /** A sample grows with the root of the diagram's arcs, times this. */
  private static final double SAMPLE = 30;

  /** An edge in floats takes this much less time than a node of the diagram. */
  private static final int EDGES_PER_STATE = 16;

  private LagrangianDualSolver() {}

  /**
   * Leaves a diagram that is not empty at the best multipliers found.
   *
   * @param known paths that were short in the diagram that this one came from
   * @return short paths, of which a mix plays each player about once
   */
  public static List<int[]> tune(
      ProofContext proof, DecisionDiagram diagram, List<int[]> known, int threads) {
    diagram.refresh(threads, proof.deadline);
    long[] best = diagram.multipliers();
    long bound = diagram.bound();
    long threshold = proof.incumbent.threshold();
    double arcs = (double) diagram.arcs();
    double sampled = proof.parameters.coreArcs() + SAMPLE * Math.sqrt(arcs);
    boolean whole = proof.parameters.coreArcs() > 0 && arcs <= 3 * sampled;
    RestrictedDiagram core = new RestrictedDiagram(diagram);
    if (whole) {
      core.addAll();
    } else {
      core.follow(proof.incumbent.order());
      known.forEach(core::follow);
    }
    List<int[]> paths = known;
    for (int pass = 0; pass < MOST_PASSES && bound <= threshold; pass++) {
      if (!whole) {
        core.sample(
            (int) (sampled * diagram.nodes / arcs), TEMPERATURE * (double) (threshold - bound));
      }
      long[] origin = diagram.multipliers();
      long originBound = diagram.bound();
      ShorRAlgorithm ascent =
          new ShorRAlgorithm(
              core.dual(), difference(best, origin), (double) (threshold - originBound) + 1);
      ascent.climb(proof.deadline);
      paths = ascent.recentPaths();
      proof.states.add(diagram.nodes + ascent.work() / EDGES_PER_STATE);
      long[] trial = moved(origin, ascent.best(), proof.costs.ceiling);
      if (origin != best) {
        // The last trial failed, so go only half as far from the best (Wentges, 1997).
        for (int player = 0; player < trial.length; player++) {
          trial[player] = (trial[player] + best[player]) / 2;
        }
      }
      if (diagram.measure(trial, threads, proof.deadline) > bound) {
        bound = diagram.bound();
        best = diagram.multipliers();
      }
      double promised = ascent.gain() - (double) (bound - originBound);
      if (whole || promised <= CONFIRMED * (double) (threshold - bound)) {
        break;
      }
    }
    if (diagram.multipliers() != best) {
      diagram.measure(best, threads, proof.deadline);
    }
    return paths;
  }

  private static double[] difference(long[] point, long[] origin) {
    double[] difference = new double[point.length];
    Arrays.setAll(difference, i -> (double) (point[i] - origin[i]));
    return difference;
  }

  private static long[] moved(long[] origin, double[] rise, long ceiling) {
    long[] moved = new long[origin.length];
    for (int i = 0; i < moved.length; i++) {
      long step =
          (long) Math.max(-2.0 * (double) ceiling, Math.min(2.0 * (double) ceiling, rise[i]));
      moved[i] = Math.max(-ceiling, Math.min(ceiling, origin[i] + step));
    }
    return moved;
  }
}

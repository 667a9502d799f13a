package io.tollcheck.problem;

import io.tollcheck.game.Rational;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.commons.lang3.Validate;

/**
 * Perfect Matching without Crossing edges (PMC): give each of n nodes its own position from 1 to n,
 * at the least total weight, such that positions increase along each cluster.
 *
 * @param name the name of the instance
 * @param clusters the clusters, whose nodes are numbered from 0 in this order
 */
public record MatchingProblem(String name, List<Cluster> clusters) implements Problem {
  /** Throws {@link IllegalArgumentException} on a repeated name or a position outside 1 to n. */
  public MatchingProblem {
    Objects.requireNonNull(name, "name");
    clusters = List.copyOf(clusters);
    Validate.isTrue(!clusters.isEmpty(), "a matching problem needs at least one cluster");
    int size = count(clusters);
    Set<String> clusterNames = new HashSet<>();
    Set<String> nodeNames = new HashSet<>();
    for (Cluster cluster : clusters) {
      Validate.isTrue(
          clusterNames.add(cluster.name()), "cluster \"%s\" appears twice", cluster.name());
      for (Node node : cluster.nodes()) {
        Validate.isTrue(nodeNames.add(node.name()), "node \"%s\" appears twice", node.name());
        for (int position : node.weights().keySet()) {
          if (position < 1 || position > size) {
            throw new IllegalArgumentException(
                "node \"%s\" has an edge to position %d, but positions run from 1 to %d"
                    .formatted(node.name(), position, size));
          }
        }
      }
    }
  }

  private static int count(List<Cluster> clusters) {
    return clusters.stream().mapToInt(cluster -> cluster.nodes().size()).sum();
  }

  @Override
  public int size() {
    return count(clusters);
  }

  /** Returns all nodes, cluster after cluster, in a new list. A matching uses this order. */
  public List<Node> nodes() {
    return clusters.stream().flatMap(cluster -> cluster.nodes().stream()).toList();
  }

  /**
   * Nodes whose edges must not cross.
   *
   * @param name the name of the cluster
   * @param nodes at least one node, in the order that their positions must have
   */
  public record Cluster(String name, List<Node> nodes) {
    /** Throws {@link IllegalArgumentException} without a name or a node. */
    public Cluster {
      Validate.isTrue(!name.isBlank(), "a cluster needs a name");
      nodes = List.copyOf(nodes);
      Validate.isTrue(!nodes.isEmpty(), "cluster \"%s\" has no node", name);
    }
  }

  /**
   * A node with its edges.
   *
   * @param name the name of the node
   * @param weights the weight of each edge, by position, in increasing order; may be negative
   */
  public record Node(String name, Map<Integer, Rational> weights) {
    /** Throws {@link IllegalArgumentException} without a name. */
    public Node {
      Validate.isTrue(!name.isBlank(), "a node needs a name");
      weights = Weights.copyOf(weights);
    }
  }
}

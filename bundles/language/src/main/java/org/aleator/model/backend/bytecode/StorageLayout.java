package org.aleator.model.backend.bytecode;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.aleator.model.backend.graph.Node;
import org.aleator.model.backend.graph.StaticPrimitive;

/**
 * Decides which nodes are stored, and where. A map that is used once by a map of its own length is
 * not: it is fused into its user's expression. Array 0 holds the stored scalars; the inputs follow.
 */
final class StorageLayout {
  /**
   * The most operations in one fused expression, which keeps methods small enough to be compiled.
   */
  private static final int MOST_FUSED = 24;

  private final List<Node> stored = new ArrayList<>();
  private final Map<Node, Place> places = new HashMap<>();
  private final List<Node> owners = new ArrayList<>();
  private final int inputs;
  private int scalars;

  record Place(int array, int offset) {}

  StorageLayout(List<Node> outputs, int inputs) {
    this.inputs = inputs;
    List<Node> order = Node.ancestry(outputs);
    Set<Node> needsArray = new HashSet<>(outputs);
    Set<Node> needsPlace = new HashSet<>();
    Set<Node> usedOnce = new HashSet<>();
    for (Node node : order) {
      for (Node argument : node.arguments()) {
        if (node.type() == Node.Type.BLOCK || usesKernel(node)) {
          needsArray.add(argument);
        }
        boolean fusible = node.type() == Node.Type.MAP && argument.length() == node.length();
        if (!usedOnce.add(argument) || !fusible) {
          needsPlace.add(argument);
        }
      }
    }
    Map<Node, Integer> sizes = new HashMap<>();
    for (Node node : order) {
      int size =
          1 + node.arguments().stream().mapToInt(argument -> sizes.getOrDefault(argument, 0)).sum();
      boolean cheap = node.length() == 1 && (node.isConstant() || node.type() == Node.Type.ELEMENT);
      boolean fused =
          node.type() == Node.Type.MAP
              && !usesKernel(node)
              && !needsPlace.contains(node)
              && size < MOST_FUSED;
      if ((cheap || fused) && !needsArray.contains(node)) {
        sizes.put(node, cheap ? 0 : size);
      } else {
        store(node, needsArray.contains(node));
      }
    }
  }

  static boolean usesKernel(Node node) {
    return node.type() == Node.Type.MAP
        && node.length() != 1
        && node.primitive() instanceof StaticPrimitive primitive
        && primitive.hasKernel()
        && node.arguments().stream().allMatch(argument -> argument.length() == node.length());
  }

  private void store(Node node, boolean ownArray) {
    if (node.type() == Node.Type.INPUT) {
      places.put(node, new Place(1 + node.index(), 0));
      return;
    }
    if (node.length() == 1 && !ownArray && node.type() != Node.Type.BLOCK) {
      places.put(node, new Place(0, scalars++));
    } else {
      places.put(node, new Place(1 + inputs + owners.size(), 0));
      owners.add(node);
    }
    if (!node.isConstant()) {
      stored.add(node);
    }
  }

  /** The nodes to compute, in order. */
  List<Node> stored() {
    return stored;
  }

  boolean isStored(Node node) {
    return places.containsKey(node);
  }

  Place place(Node node) {
    return Objects.requireNonNull(places.get(node));
  }

  /** Fresh storage, without the inputs. Constants are shared. */
  double[][] allocate() {
    double[][] arrays = new double[1 + inputs + owners.size()][];
    arrays[0] = new double[scalars];
    for (Node node : owners) {
      arrays[place(node).array()] = node.isConstant() ? node.values() : new double[node.length()];
    }
    return arrays;
  }
}

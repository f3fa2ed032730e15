package org.aleator.mcmc.statements;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.api.mcmc.Proposal;
import org.aleator.api.mcmc.TargetDensity;
import org.aleator.api.rng.RandomStream;

/** Sampling statements that propose their variables in turn. */
public final class StatedProposal implements Proposal {
  private final List<StatedLaw> laws;

  private StatedProposal(List<StatedLaw> laws) {
    this.laws = laws;
  }

  /** The proposal that options give: one object, or a statement for each variable. */
  public static Proposal of(List<?> given, TargetDensity target, boolean independent, Run run) {
    if (given.size() == 1 && given.get(0) instanceof Proposal proposal) {
      return proposal;
    }
    List<StatedLaw> laws =
        given.stream().map(text -> new StatedLaw(text.toString(), target, run)).toList();
    Set<String> drawn = new HashSet<>();
    BitSet covered = new BitSet();
    for (StatedLaw law : laws) {
      Optional<String> current = law.inputs().filter(name -> !drawn.contains(name)).findFirst();
      if (independent && current.isPresent()) {
        throw new InputException(
            "The law of "
                + law.variable()
                + " depends on "
                + current.get()
                + ", which is not drawn before it. For a proposal that uses the current point, use --method metropolis-hastings.");
      }
      if (!drawn.add(law.variable())) {
        throw new InputException("The variable " + law.variable() + " is proposed twice.");
      }
      Arrays.stream(law.places()).forEach(covered::set);
    }
    if (covered.cardinality() < target.coordinates().size()) {
      throw new InputException(
          "No statement proposes "
              + target.coordinates().get(covered.nextClearBit(0))
              + ", so it would never move. Add a --proposal for it.");
    }
    return new StatedProposal(laws);
  }

  @Override
  public void draw(double[] current, double[] candidate, RandomStream stream) {
    laws.forEach(law -> law.draw(current, candidate, stream));
  }

  @Override
  public double logDensity(double[] current, double[] candidate) {
    double[] now = current.clone();
    try {
      double total = 0;
      for (StatedLaw law : laws) {
        total += law.replay(current, now, candidate);
      }
      return total;
    } catch (InputException noLawAtThatPoint) {
      return Double.NEGATIVE_INFINITY;
    }
  }
}

package org.aleator.variates.universal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aleator.api.Algorithm;
import org.aleator.api.InputException;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.rng.RandomStream;
import org.aleator.api.variates.Law;
import org.aleator.api.variates.Target;
import org.aleator.api.variates.VariateMethod;
import org.aleator.api.variates.Variates;
import org.aleator.api.variates.VectorDistribution;
import org.aleator.kernels.LogScale;
import org.aleator.numerical.special.LogArithmetic;
import org.aleator.variates.methods.Targets;
import org.aleator.variates.numerics.AliasTable;
import org.osgi.service.component.annotations.Component;

/**
 * Proposes from g, and accepts with chance f / M g. For a sum of terms, a term is first picked in
 * proportion to its M.
 */
@Component
@Algorithm(
    name = "rejection",
    summary = "Accepts each proposal with a chance in proportion to the density over its own",
    advice = "For mass functions, vectors and sums of terms, or when you have a good proposal",
    literature = "von Neumann (1951)")
public record RejectionSampler(
    @Option("The law to propose from; repeat it for each variable, and then for each term")
        List<Law> proposal,
    @Option("M, with the density at most M times the proposal's; one for each term")
        Optional<double[]> bound)
    implements VariateMethod {
  /** With the defaults. */
  public RejectionSampler() {
    this(List.of(), Optional.empty());
  }

  List<Envelope> envelopes(Target.Density density, boolean whole, Run run) {
    List<VectorDistribution> given = IndependentProposal.given(proposal, density);
    List<Target.Density> parts =
        Envelope.parts(
            density,
            whole || given.size() == 1 || bound.filter(all -> all.length == 1).isPresent());
    if (given.size() > parts.size()
        || bound
            .filter(
                all ->
                    all.length != parts.size()
                        || Arrays.stream(all).anyMatch(m -> !(m > 0 && Double.isFinite(m))))
            .isPresent()) {
      throw new InputException("Give as many bounds as proposals, each positive and finite.");
    }
    return IntStream.range(0, parts.size())
        .mapToObj(
            k ->
                Envelope.of(
                    parts.get(k),
                    given.stream().skip(k).findFirst(),
                    bound.stream().mapToDouble(all -> all[k]).findFirst(),
                    run))
        .toList();
  }

  @Override
  public Variates prepare(Target target, Run run) {
    List<Envelope> envelopes = envelopes(Targets.density(target, run), false, run);
    double logBound =
        envelopes.stream()
            .mapToDouble(Envelope::logBound)
            .reduce(LogArithmetic.ZERO, LogScale::sum);
    AliasTable terms =
        new AliasTable(
            envelopes.stream()
                .mapToDouble(envelope -> Math.exp(envelope.logBound() - logBound))
                .toArray(),
            0);
    return Targets.reporting(
        (out, count, own) -> {
          RandomStream stream = own.stream();
          List<ProposalBuffer> sources =
              envelopes.stream().map(envelope -> new ProposalBuffer(envelope.proposal())).toList();
          long rounds =
              ProposalBuffer.accept(
                  out,
                  count,
                  own,
                  x -> {
                    int k = envelopes.size() == 1 ? 0 : (int) terms.pick(stream.nextLong());
                    sources.get(k).next(stream, x);
                    return Math.log(stream.uniform()) <= envelopes.get(k).logChance(x);
                  });
          return new Variates.Work(rounds, rounds);
        },
        Map.of("bound", Math.exp(logBound), "log_bound", logBound));
  }
}

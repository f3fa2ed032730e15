package org.aleator.linalg.commands;

import org.aleator.api.Command;
import org.aleator.api.Operation;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.linalg.LinearMap;
import org.aleator.linalg.sparse.Product;
import org.osgi.service.component.annotations.Component;

/** Multiplies two matrices. The product of two sparse ones is sparse. */
@Component
@Command(
    name = "linalg:multiply",
    summary = "Multiply two matrices, dense or sparse",
    example = "--matrix '[[1,2],[3,4]]' --b '[[0,1],[1,0]]'",
    parts = "value")
public final class Multiply implements Operation<Multiply.Options> {
  public record Options(
      @Option("The left matrix") LinearMap matrix,
      @Option("The right matrix, or a vector") LinearMap b,
      @Option("Whether to give the Kronecker product") boolean kronecker) {}

  @Override
  public Product run(Options options, Run run) {
    return Product.of(
        options.matrix().requireFinite(), options.b().requireFinite(), options.kronecker(), run);
  }
}

package org.aleator.regression.commands;

import java.util.Optional;
import org.aleator.api.Option;
import org.aleator.api.regression.StandardErrors;

/** The options that choose a fit's standard errors. */
public record ErrorOptions(
    @Option(value = "The standard errors: the model's own, or a sandwich", byDefault = "model")
        StandardErrors.Method se,
    @Option("For --se cluster: the column that names the clusters") Optional<String> group,
    @Option(value = "For --se newey-west: the last lag; by default 4 (n/100)^(2/9)", min = 0)
        Optional<Integer> lags) {
  StandardErrors errors() {
    return new StandardErrors(se, group, lags);
  }
}

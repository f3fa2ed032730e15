package org.aleator.mcmc.commands;

import java.util.List;
import java.util.Optional;
import org.aleator.api.Option;
import org.aleator.api.Run;
import org.aleator.api.model.Language;
import org.aleator.api.model.Model;
import org.aleator.api.model.ModelData;
import org.aleator.api.model.Scope;

/** The options that state a Stan program with its data. */
public record ProgramOptions(
    @Option(value = "The file of the program", positional = true) String model,
    @Option("Stan JSON, or a table") Optional<ModelData> data,
    @Option("Further data, as N=3,y=[1,2,3]") Scope let,
    @Option("A further folder in which #include looks") List<String> include) {

  String source(Run run) {
    return run.use(Language.class).including(model, include, run);
  }

  ModelData allData() {
    return data.orElse(ModelData.none()).with(let);
  }

  Model compile(Run run) {
    return run.use(Language.class).model(source(run), allData(), run);
  }
}

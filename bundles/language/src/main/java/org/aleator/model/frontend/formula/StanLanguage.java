package org.aleator.model.frontend.formula;

import java.util.List;
import java.util.stream.Stream;
import org.aleator.api.Algorithm;
import org.aleator.api.Kind;
import org.aleator.api.Run;
import org.aleator.api.model.Formula;
import org.aleator.api.model.JointDraw;
import org.aleator.api.model.Language;
import org.aleator.api.model.Model;
import org.aleator.api.model.ModelData;
import org.aleator.api.model.SamplingStatement;
import org.aleator.api.model.Scope;
import org.aleator.api.variates.Family;
import org.aleator.model.frontend.program.StanModel;
import org.aleator.model.frontend.syntax.Expr;
import org.aleator.model.frontend.syntax.Includes;
import org.aleator.model.frontend.syntax.Parser;
import org.aleator.model.frontend.syntax.SourceText;
import org.aleator.model.frontend.syntax.Token;
import org.aleator.model.library.FunctionLibrary;
import org.osgi.service.component.annotations.Component;

/** The expressions, sampling statements and programs of the Stan language. */
@Component(property = Kind.DEFAULT)
@Algorithm(name = "stan", summary = "The Stan language, compiled to bytecode with exact gradients")
public final class StanLanguage implements Language {
  @Override
  public Formula formula(String text, Scope scope, Run run) {
    SourceText source = new SourceText(text);
    return GivenFunctionFormula.of(
        new ParsedFormula(source, Parser.formula(source), scope, new FunctionLibrary(run)), run);
  }

  @Override
  public SamplingStatement statement(String text, Scope scope, Run run) {
    SourceText source = new SourceText(text);
    Parser parser = new Parser(source);
    Token variable = parser.take();
    if (variable.type() != Token.Type.NAME || !parser.accept("~")) {
      throw source.error(variable.at(), "A sampling statement is written like x ~ normal(0, 1).");
    }
    Expr law = parser.expression();
    parser.accept(";");
    parser.end();
    Expr.Call call = LawConverter.asCall(law, source);
    FunctionLibrary library = new FunctionLibrary(run);
    List<Expr> parts =
        Stream.concat(
                Stream.of(new Expr.Name(variable.text(), variable.at())), call.parts().stream())
            .toList();
    return new SamplingStatement(
        variable.text(),
        call.function(),
        call.parts().stream()
            .<Formula>map(part -> new ParsedFormula(source, part, scope, library))
            .toList(),
        new ParsedFormula(
            source,
            new Expr.Call(density(call.function(), run), parts, call.at()),
            scope,
            library));
  }

  private static String density(String family, Run run) {
    boolean mass =
        !run.has(Family.class, family) && FunctionLibrary.forPrograms(run).exists(family + "_lpmf");
    return family + (mass ? "_lpmf" : "_lpdf");
  }

  @Override
  public Model model(String source, ModelData data, Run run) {
    FunctionLibrary library = FunctionLibrary.forPrograms(run);
    return new StanModel(StanModel.read(source, library, run), data, library, run);
  }

  @Override
  public String including(String source, List<String> folders, Run run) {
    if (folders.isEmpty()) {
      return source;
    }
    SourceText whole = Includes.read(source, folders, run);
    return SourceText.origin(whole.name(), 1) + whole.text();
  }

  @Override
  public JointDraw draws(List<String> statements, Scope scope, Run run) {
    return new CompiledDraws(statements, this, scope, run);
  }
}

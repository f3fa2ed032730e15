package org.aleator.runtime.scaffold;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.aleator.api.InputException;
import org.aleator.api.Run;
import org.aleator.runtime.registry.Leases;
import org.aleator.runtime.registry.Provider;
import org.aleator.runtime.registry.ProviderSource;

/** The source of an algorithm of any kind that starts by handing its work to one that exists. */
final class Delegating {
  private static final Pattern QUALIFIED = Pattern.compile("((?:[a-z]\\w*\\.)+)([A-Z]\\w*)");

  private final Provider base;
  private final Set<String> imports =
      new TreeSet<>(
          List.of("org.aleator.api.Algorithm", "org.osgi.service.component.annotations.Component"));

  Delegating(String kind, Leases leases) {
    Provider any = leases.inspect(kind, leases.registry().names(kind).get(0));
    String usual = Provider.kindOf(any.type()).byDefault();
    base = usual.isEmpty() ? any : leases.inspect(kind, usual);
    if (base.source().rank() != ProviderSource.BUILT_IN) {
      throw new InputException(
          "The kind "
              + kind
              + " belongs to the plugin "
              + base.source().bundle()
              + ". Start from a project of another kind, and add that plugin as a dependency.");
    }
  }

  String source() {
    String kind = simple(base.type());
    // Bridges and inherited defaults need no line; what the base itself implements does.
    List<Method> methods =
        Arrays.stream(base.type().getMethods())
            .filter(method -> !Modifier.isStatic(method.getModifiers()) && isImplemented(method))
            .sorted(Comparator.comparing(Method::toString))
            .toList();
    boolean throughRun =
        methods.stream()
            .allMatch(method -> List.of(method.getParameterTypes()).contains(Run.class));
    Type implemented =
        Arrays.stream(base.instance().getClass().getGenericInterfaces())
            .filter(type -> type.getTypeName().startsWith(base.type().getName()))
            .findFirst()
            .orElse(base.type());
    Map<String, String> bindings = new HashMap<>();
    for (int i = 0;
        implemented instanceof ParameterizedType generic
            && i < generic.getActualTypeArguments().length;
        i++) {
      bindings.put(
          base.type().getTypeParameters()[i].getName(),
          simple(generic.getActualTypeArguments()[i]));
    }
    StringJoiner members = new StringJoiner("\n");
    if (!throughRun) {
      imports.add("org.osgi.service.component.annotations.Reference");
      members.add(
          "  @Reference(target = \"(aleator.name="
              + base.name()
              + ")\")\n  private "
              + simple(implemented)
              + " base;\n");
    }
    methods.forEach(
        method ->
            members.add(
                method(
                    method,
                    bindings,
                    throughRun ? "run.use(" + kind + ".class, \"" + base.name() + "\")" : "base")));
    String declaration =
        "/** Hands its work to "
            + base.name()
            + ". Put your own method in its place. */\n@Component\n@Algorithm(name = \"{{name}}\", summary = \"Say in one line what it does\")\n"
            + "public final class {{class}} implements "
            + simple(implemented)
            + " {\n"
            + members
            + "}\n";
    return "package example;\n\n"
        + imports.stream().map(name -> "import " + name + ";\n").collect(Collectors.joining())
        + "\n"
        + declaration;
  }

  private boolean isImplemented(Method method) {
    try {
      return !method.isDefault()
          || base.instance()
                  .getClass()
                  .getMethod(method.getName(), method.getParameterTypes())
                  .getDeclaringClass()
              != method.getDeclaringClass();
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException(e);
    }
  }

  private String method(Method method, Map<String, String> bindings, String receiver) {
    UnaryOperator<String> bound =
        type ->
            Pattern.compile("\\w+")
                .matcher(type)
                .replaceAll(word -> bindings.getOrDefault(word.group(), word.group()));
    StringJoiner parameters = new StringJoiner(", ");
    StringJoiner arguments = new StringJoiner(", ");
    for (java.lang.reflect.Parameter parameter : method.getParameters()) {
      String name = parameter.getType() == Run.class ? "run" : parameter.getName();
      String type = bound.apply(simple(parameter.getParameterizedType()));
      parameters.add(
          (parameter.isVarArgs() ? type.replaceFirst("\\[]$", "...") : type) + " " + name);
      arguments.add(name);
    }
    String variables =
        Arrays.stream(method.getTypeParameters())
            .map(TypeVariable::getName)
            .collect(Collectors.joining(", "));
    String thrown =
        Arrays.stream(method.getGenericExceptionTypes())
            .map(this::simple)
            .collect(Collectors.joining(", "));
    return "  @Override\n  public "
        + (variables.isEmpty() ? "" : "<" + variables + "> ")
        + bound.apply(simple(method.getGenericReturnType()))
        + " "
        + method.getName()
        + "("
        + parameters
        + ")"
        + (thrown.isEmpty() ? "" : " throws " + thrown)
        + " {\n    "
        + (method.getReturnType() == void.class ? "" : "return ")
        + receiver
        + "."
        + method.getName()
        + "("
        + arguments
        + ");\n  }\n";
  }

  /** A type by its simple names, which are imported. */
  private String simple(Type type) {
    return QUALIFIED
        .matcher(type.getTypeName())
        .replaceAll(
            match -> {
              if (!match.group(1).equals("java.lang.")) {
                imports.add(match.group());
              }
              return match.group(2);
            })
        .replace('$', '.');
  }
}

package org.aleator.model.backend.bytecode;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.aleator.model.backend.graph.Arithmetic;
import org.aleator.model.backend.graph.Node;
import org.aleator.model.backend.graph.Primitive;
import org.aleator.model.backend.graph.StaticPrimitive;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

/**
 * The loops of one generated class. Fused maps of the same form share a method, whose operands are
 * its parameters, so that the JIT compiles it once and early.
 */
final class Loops {
  private final ClassWriter writer;
  private final StorageLayout layout;
  private final List<Object> objects;
  private final Map<String, String> names = new HashMap<>();

  /**
   * A method that takes the parameters of {@link Code#run}, an index to start from, the output and
   * the operands.
   */
  record Loop(String name, String descriptor, List<Node> operands) {}

  Loops(ClassWriter writer, StorageLayout layout, List<Object> objects) {
    this.writer = writer;
    this.layout = layout;
    this.objects = objects;
  }

  Loop of(Node node) {
    List<Node> operands = new ArrayList<>();
    StringBuilder form = new StringBuilder();
    describe(node, operands, form);
    StringBuilder descriptor = new StringBuilder("([[D[Ljava/lang/Object;II[D");
    operands.forEach(operand -> descriptor.append(operand.length() == 1 ? "D" : "[D"));
    descriptor.append(")V");
    String key = form.append(descriptor).toString();
    String name = names.get(key);
    if (name == null) {
      name = "loop" + names.size();
      names.put(key, name);
      new MethodBodyWriter(
              writer.visitMethod(
                  Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC,
                  name,
                  descriptor.toString(),
                  null,
                  null),
              layout,
              objects,
              true)
          .loopBody(node, operands);
    }
    return new Loop(name, descriptor.toString(), operands);
  }

  private void describe(Node node, List<Node> operands, StringBuilder form) {
    Primitive primitive = node.primitive();
    form.append(
            primitive instanceof StaticPrimitive known
                ? known.method()
                : primitive instanceof Arithmetic ? primitive : "#" + node.id())
        .append('(');
    for (Node argument : node.arguments()) {
      if (argument.length() != 1 && !layout.isStored(argument)) {
        describe(argument, operands, form);
      } else {
        if (!operands.contains(argument)) {
          operands.add(argument);
        }
        form.append(operands.indexOf(argument)).append(',');
      }
    }
    form.append(')');
  }
}

package org.aleator.model.backend.bytecode;

import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.aleator.kernels.Elementary;
import org.aleator.model.backend.graph.Arithmetic;
import org.aleator.model.backend.graph.Node;
import org.aleator.model.backend.graph.Primitive;
import org.aleator.model.backend.graph.StaticPrimitive;
import org.aleator.model.backend.graph.Tape;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Writes the bytecode of one method, whose parameters are those of {@link Code#run}. */
final class MethodBodyWriter {
  private static final int ARRAYS = 0;
  private static final int OBJECTS = 1;
  private static final int COUNT = 2;
  private static final int INDEX = 3;
  private static final int OUT = 4;

  /**
   * The bytes of the longest method that the JIT inlines. A loop is padded beyond that, or it would
   * be vectorised again within each caller, which takes the compiler longer than most runs save.
   */
  private static final int LONGEST_INLINED = 325;

  private final MethodVisitor code;
  private final StorageLayout layout;
  private final List<Object> objects;
  private final boolean bulk;

  /** The local variables of what a loop reads: an array for a vector, the value for a scalar. */
  private final Map<Node, Integer> hoisted = new HashMap<>();

  private int operations;

  MethodBodyWriter(MethodVisitor code, StorageLayout layout, List<Object> objects, boolean bulk) {
    this.code = code;
    this.layout = layout;
    this.objects = objects;
    this.bulk = bulk;
  }

  int operations() {
    return operations;
  }

  void end() {
    code.visitInsn(Opcodes.RETURN);
    code.visitMaxs(0, 0);
  }

  /** Computes a scalar, a block, or a map that has a kernel. */
  void compute(Node node) {
    if (node.type() == Node.Type.BLOCK) {
      int[] slots =
          Stream.concat(node.arguments().stream(), Stream.of(node))
              .mapToInt(n -> layout.place(n).array())
              .toArray();
      BiConsumer<double[][], double[]> operation =
          node.operation() instanceof Tape.Operation taped
              ? new CompiledTape(taped.tape())::apply
              : node.operation()::apply;
      object(new Code.BlockCall(operation, slots));
      code.visitMethodInsn(
          Opcodes.INVOKESTATIC,
          Type.getInternalName(Code.class),
          "block",
          "(Ljava/lang/Object;)V",
          true);
    } else if (StorageLayout.usesKernel(node)) {
      Method kernel = ((StaticPrimitive) node.primitive()).method();
      boolean offsets = kernel.getDeclaringClass() == Elementary.class;
      if (offsets) {
        place(node.argument(0), 0);
        place(node, 0);
      } else {
        node.arguments().forEach(this::array);
        array(node);
      }
      length(node);
      code.visitMethodInsn(
          Opcodes.INVOKESTATIC,
          Type.getInternalName(kernel.getDeclaringClass()),
          kernel.getName(),
          offsets ? "([DI[DII)V" : "(" + "[D".repeat(node.arguments().size() + 1) + "I)V",
          false);
    } else {
      place(node, 0);
      operation(node);
      code.visitInsn(Opcodes.DASTORE);
    }
  }

  /** Copies one part of a concatenation. */
  void copy(Node part, Node whole, int offset) {
    if (part.length() == 1) {
      place(whole, offset);
      value(part);
      code.visitInsn(Opcodes.DASTORE);
    } else {
      place(part, 0);
      place(whole, offset);
      length(part);
      code.visitMethodInsn(
          Opcodes.INVOKESTATIC,
          "java/lang/System",
          "arraycopy",
          "(Ljava/lang/Object;ILjava/lang/Object;II)V",
          false);
    }
  }

  /** Computes a fused map, by calling its loop. */
  void loop(Node node, Loops loops) {
    Loops.Loop loop = loops.of(node);
    code.visitVarInsn(Opcodes.ALOAD, ARRAYS);
    code.visitVarInsn(Opcodes.ALOAD, OBJECTS);
    length(node);
    code.visitInsn(Opcodes.ICONST_0);
    array(node);
    for (Node operand : loop.operands()) {
      operations++;
      if (operand.length() == 1) {
        value(operand);
      } else {
        array(operand);
      }
    }
    code.visitMethodInsn(
        Opcodes.INVOKESTATIC, ClassGenerator.NAME, loop.name(), loop.descriptor(), false);
  }

  /** Makes the whole method a plain counted loop, which the JIT vectorises where it can. */
  void loopBody(Node node, List<Node> operands) {
    int local = OUT + 1;
    for (Node operand : operands) {
      hoisted.put(operand, local);
      local += operand.length() == 1 ? 2 : 1;
    }
    Label test = new Label();
    Label done = new Label();
    code.visitInsn(Opcodes.ICONST_0);
    code.visitVarInsn(Opcodes.ISTORE, INDEX);
    code.visitLabel(test);
    code.visitVarInsn(Opcodes.ILOAD, INDEX);
    length(node);
    code.visitJumpInsn(Opcodes.IF_ICMPGE, done);
    code.visitVarInsn(Opcodes.ALOAD, OUT);
    code.visitVarInsn(Opcodes.ILOAD, INDEX);
    operation(node);
    code.visitInsn(Opcodes.DASTORE);
    code.visitIincInsn(INDEX, 1);
    code.visitJumpInsn(Opcodes.GOTO, test);
    code.visitLabel(done);
    for (int i = 0; i < LONGEST_INLINED; i++) {
      code.visitInsn(Opcodes.NOP);
    }
    end();
  }

  /** Pushes a scalar, or a vector's value at the loop's index. */
  private void value(Node node) {
    Integer local = hoisted.get(node);
    if (local != null && node.length() == 1) {
      code.visitVarInsn(Opcodes.DLOAD, local);
    } else if (local != null) {
      code.visitVarInsn(Opcodes.ALOAD, local);
      code.visitVarInsn(Opcodes.ILOAD, INDEX);
      code.visitInsn(Opcodes.DALOAD);
    } else if (node.isConstant()) {
      code.visitLdcInsn(node.values()[0]);
    } else if (layout.isStored(node)) {
      place(node, 0);
      code.visitInsn(Opcodes.DALOAD);
    } else {
      operation(node);
    }
  }

  private void operation(Node node) {
    operations++;
    if (node.type() == Node.Type.ELEMENT) {
      place(node.argument(0), node.index());
      code.visitInsn(Opcodes.DALOAD);
    } else if (node.primitive() instanceof Arithmetic
        || node.primitive() instanceof StaticPrimitive) {
      node.arguments().forEach(this::value);
      call(node.primitive(), code);
    } else {
      throughInterface(node);
    }
  }

  /** Applies arithmetic or a static method to the top of the stack. */
  static void call(Primitive primitive, MethodVisitor code) {
    if (primitive instanceof StaticPrimitive known) {
      Method method = known.method();
      code.visitMethodInsn(
          Opcodes.INVOKESTATIC,
          Type.getInternalName(method.getDeclaringClass()),
          method.getName(),
          Type.getMethodDescriptor(method),
          false);
    } else {
      arithmetic((Arithmetic) primitive, code);
    }
  }

  private static void arithmetic(Arithmetic operation, MethodVisitor code) {
    String owner = Type.getInternalName(Arithmetic.class);
    switch (operation) {
      case ADD -> code.visitInsn(Opcodes.DADD);
      case SUBTRACT -> code.visitInsn(Opcodes.DSUB);
      case MULTIPLY -> code.visitInsn(Opcodes.DMUL);
      case DIVIDE -> code.visitInsn(Opcodes.DDIV);
      case NEGATE -> code.visitInsn(Opcodes.DNEG);
      case SCALE -> code.visitMethodInsn(Opcodes.INVOKESTATIC, owner, "scale", "(DD)D", false);
      case SELECT -> code.visitMethodInsn(Opcodes.INVOKESTATIC, owner, "select", "(DDD)D", false);
    }
  }

  private void throughInterface(Node node) {
    String primitive = Type.getInternalName(Primitive.class);
    object(node.primitive());
    code.visitTypeInsn(Opcodes.CHECKCAST, primitive);
    code.visitLdcInsn(node.arguments().size());
    code.visitIntInsn(Opcodes.NEWARRAY, Opcodes.T_DOUBLE);
    for (int i = 0; i < node.arguments().size(); i++) {
      code.visitInsn(Opcodes.DUP);
      code.visitLdcInsn(i);
      value(node.argument(i));
      code.visitInsn(Opcodes.DASTORE);
    }
    code.visitMethodInsn(Opcodes.INVOKEINTERFACE, primitive, "apply", "([D)D", true);
  }

  private void object(Object object) {
    operations++;
    code.visitVarInsn(Opcodes.ALOAD, OBJECTS);
    code.visitLdcInsn(objects.size());
    code.visitInsn(Opcodes.AALOAD);
    objects.add(object);
  }

  /** Pushes a stored node's array, and the offset of a place in it. */
  private void place(Node node, int offset) {
    array(node);
    code.visitLdcInsn(layout.place(node).offset() + offset);
  }

  private void array(Node node) {
    operations++;
    code.visitVarInsn(Opcodes.ALOAD, ARRAYS);
    code.visitLdcInsn(layout.place(node).array());
    code.visitInsn(Opcodes.AALOAD);
  }

  private void length(Node node) {
    if (bulk) {
      code.visitVarInsn(Opcodes.ILOAD, COUNT);
    } else {
      code.visitLdcInsn(node.length());
    }
  }
}

package org.aleator.model.compile;

import java.util.List;
import java.util.stream.IntStream;
import org.aleator.model.graph.Tape;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * A {@link Tape} with a class for each shape, whose loop runs for as long as the blocks have that
 * shape.
 */
final class CompiledTape {
  // The slots of the generated method. Its arguments' arrays follow, and then the local values.
  private static final int ARGUMENTS = 1;
  private static final int OUT = 2;
  private static final int TABLE = 3;
  private static final int POSITION = 4;
  private static final int FIRST_ARRAY = 5;
  private static final int MOST_ARRAYS = 3;

  private final Shape[] shapes;
  private final int[] table;

  /**
   * Runs blocks from a position in the table, and returns the position of the first that has
   * another shape.
   */
  interface Shape {
    int run(double[][] arguments, double[] out, int[] table, int position);
  }

  CompiledTape(Tape tape) {
    List<List<Tape.Instruction>> all = tape.shapes();
    this.shapes =
        IntStream.range(0, all.size())
            .mapToObj(number -> compile(all.get(number), number))
            .toArray(Shape[]::new);
    this.table = tape.finish();
  }

  void apply(double[][] arguments, double[] out) {
    System.arraycopy(arguments[0], 0, out, 0, arguments[0].length);
    for (int position = 0; table[position] >= 0; ) {
      position = shapes[table[position]].run(arguments, out, table, position);
    }
  }

  private static Shape compile(List<Tape.Instruction> block, int number) {
    ClassWriter writer = Generator.newClass(Shape.class);
    MethodVisitor code = writer.visitMethod(Opcodes.ACC_PUBLIC, "run", "([[D[D[II)I", null, null);
    block.stream()
        .filter(step -> step.action() == Tape.Action.LOAD && step.number() != Tape.OUTPUT)
        .map(Tape.Instruction::number)
        .distinct()
        .forEach(
            array -> {
              code.visitVarInsn(Opcodes.ALOAD, ARGUMENTS);
              code.visitLdcInsn(array);
              code.visitInsn(Opcodes.AALOAD);
              code.visitVarInsn(Opcodes.ASTORE, FIRST_ARRAY + array);
            });
    Label again = new Label();
    code.visitLabel(again);
    int places = 0;
    for (Tape.Instruction instruction : block) {
      places += write(instruction, places + 1, code) ? 1 : 0;
    }
    code.visitIincInsn(POSITION, places + 1);
    entry(0, code);
    code.visitLdcInsn(number);
    code.visitJumpInsn(Opcodes.IF_ICMPEQ, again);
    code.visitVarInsn(Opcodes.ILOAD, POSITION);
    code.visitInsn(Opcodes.IRETURN);
    code.visitMaxs(0, 0);
    return Generator.define(writer, Shape.class);
  }

  /** Returns whether the instruction took the table's entry. */
  private static boolean write(Tape.Instruction instruction, int entry, MethodVisitor code) {
    int local = FIRST_ARRAY + MOST_ARRAYS + 2 * instruction.number();
    switch (instruction.action()) {
      case GET -> code.visitVarInsn(Opcodes.DLOAD, local);
      case SET -> code.visitVarInsn(Opcodes.DSTORE, local);
      case APPLY -> Statements.call(instruction.primitive(), code);
      case LOAD -> {
        code.visitVarInsn(
            Opcodes.ALOAD,
            instruction.number() == Tape.OUTPUT ? OUT : FIRST_ARRAY + instruction.number());
        entry(entry, code);
        code.visitInsn(Opcodes.DALOAD);
        return true;
      }
      case STORE, ADD_TO -> {
        code.visitVarInsn(Opcodes.ALOAD, OUT);
        entry(entry, code);
        if (instruction.action() == Tape.Action.ADD_TO) {
          code.visitInsn(Opcodes.DUP2);
          code.visitInsn(Opcodes.DALOAD);
        }
        code.visitVarInsn(Opcodes.DLOAD, local);
        if (instruction.action() == Tape.Action.ADD_TO) {
          code.visitInsn(Opcodes.DADD);
        }
        code.visitInsn(Opcodes.DASTORE);
        return true;
      }
    }
    return false;
  }

  private static void entry(int offset, MethodVisitor code) {
    code.visitVarInsn(Opcodes.ALOAD, TABLE);
    code.visitVarInsn(Opcodes.ILOAD, POSITION);
    code.visitLdcInsn(offset);
    code.visitInsn(Opcodes.IADD);
    code.visitInsn(Opcodes.IALOAD);
  }
}

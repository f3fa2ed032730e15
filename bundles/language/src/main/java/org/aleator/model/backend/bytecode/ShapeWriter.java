package org.aleator.model.backend.bytecode;

import java.util.BitSet;
import java.util.List;
import org.aleator.model.backend.graph.Tape;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Writes the class of one shape of a {@link CompiledTape}. */
final class ShapeWriter {
  // The slots of the generated method. Its arguments' arrays follow, and then the local values.
  private static final int ARGUMENTS = 1;
  private static final int OUT = 2;
  private static final int TABLE = 3;
  private static final int POSITION = 4;
  private static final int COUNT = 5;
  private static final int INDEX = 6;
  private static final int FIRST_ARRAY = 7;
  private static final int FIRST_VALUE = FIRST_ARRAY + 3;

  // In a march, each place then has slots for where it starts, and for the values read and written.
  private static final int READ = 1;
  private static final int WRITTEN = 3;
  private static final int SLOTS_A_PLACE = 5;

  private final ClassWriter writer = ClassGenerator.newClass(CompiledTape.Shape.class);
  private final MethodVisitor code =
      writer.visitMethod(Opcodes.ACC_PUBLIC, "run", "([[D[D[II)I", null, null);
  private final List<Tape.Instruction> block;
  private final @Nullable StridedBlocks march;
  private final int firstPlace;

  private ShapeWriter(List<Tape.Instruction> block, @Nullable StridedBlocks march) {
    this.block = block;
    this.march = march;
    int values = 0;
    for (Tape.Instruction instruction : block) {
      values = Math.max(values, instruction.number() + 1);
    }
    firstPlace = FIRST_VALUE + 2 * values;
    BitSet loaded = new BitSet();
    for (Tape.Instruction instruction : block) {
      int array = instruction.number();
      if (instruction.action() == Tape.Action.LOAD && array != Tape.OUTPUT && !loaded.get(array)) {
        loaded.set(array);
        code.visitVarInsn(Opcodes.ALOAD, ARGUMENTS);
        code.visitLdcInsn(array);
        code.visitInsn(Opcodes.AALOAD);
        code.visitVarInsn(Opcodes.ASTORE, FIRST_ARRAY + array);
      }
    }
  }

  /** A loop over entries of the table, each this number and a block's places. */
  static CompiledTape.Shape listed(List<Tape.Instruction> block, int number) {
    return new ShapeWriter(block, null).whileListed(number);
  }

  /** A loop for one entry of the table: a number, the count of blocks and the first's places. */
  static CompiledTape.Shape marching(List<Tape.Instruction> block, StridedBlocks march) {
    return new ShapeWriter(block, march).counted(march.sources());
  }

  private CompiledTape.Shape whileListed(int number) {
    Label again = new Label();
    code.visitLabel(again);
    code.visitIincInsn(POSITION, 1 + body());
    entry(0);
    code.visitLdcInsn(number);
    code.visitJumpInsn(Opcodes.IF_ICMPEQ, again);
    return finish();
  }

  private CompiledTape.Shape counted(List<Integer> sources) {
    entry(1);
    code.visitVarInsn(Opcodes.ISTORE, COUNT);
    code.visitInsn(Opcodes.ICONST_0);
    code.visitVarInsn(Opcodes.ISTORE, INDEX);
    for (int k = 0; k < sources.size(); k++) {
      entry(2 + k);
      code.visitVarInsn(Opcodes.ISTORE, slot(k));
      if (sources.get(k) >= 0) {
        load(OUT, k);
        code.visitVarInsn(Opcodes.DSTORE, slot(k) + READ);
      }
    }
    Label test = new Label();
    Label done = new Label();
    code.visitLabel(test);
    code.visitVarInsn(Opcodes.ILOAD, INDEX);
    code.visitVarInsn(Opcodes.ILOAD, COUNT);
    code.visitJumpInsn(Opcodes.IF_ICMPGE, done);
    body();
    for (int k = 0; k < sources.size(); k++) {
      if (sources.get(k) >= 0) {
        code.visitVarInsn(Opcodes.DLOAD, slot(sources.get(k)) + WRITTEN);
        code.visitVarInsn(Opcodes.DSTORE, slot(k) + READ);
      }
    }
    code.visitIincInsn(INDEX, 1);
    code.visitJumpInsn(Opcodes.GOTO, test);
    code.visitLabel(done);
    code.visitIincInsn(POSITION, 2 + sources.size());
    return finish();
  }

  private CompiledTape.Shape finish() {
    code.visitVarInsn(Opcodes.ILOAD, POSITION);
    code.visitInsn(Opcodes.IRETURN);
    code.visitMaxs(0, 0);
    return HiddenClassCache.define(writer, CompiledTape.Shape.class);
  }

  /** Writes the block, and returns the number of its places. */
  private int body() {
    int places = 0;
    for (Tape.Instruction instruction : block) {
      int number = instruction.number();
      int local = FIRST_VALUE + 2 * number;
      switch (instruction.action()) {
        case GET -> code.visitVarInsn(Opcodes.DLOAD, local);
        case SET -> code.visitVarInsn(Opcodes.DSTORE, local);
        case APPLY -> MethodBodyWriter.call(instruction.primitive(), code);
        case LOAD -> read(number == Tape.OUTPUT ? OUT : FIRST_ARRAY + number, places++);
        case STORE, ADD_TO -> write(local, instruction.action() == Tape.Action.ADD_TO, places++);
      }
    }
    return places;
  }

  private void read(int array, int k) {
    if (march != null && march.sources().get(k) >= 0) {
      code.visitVarInsn(Opcodes.DLOAD, slot(k) + READ);
    } else {
      load(array, k);
    }
  }

  private void write(int local, boolean adding, int k) {
    code.visitVarInsn(Opcodes.ALOAD, OUT);
    place(k);
    code.visitVarInsn(Opcodes.DLOAD, local);
    if (adding) {
      read(OUT, k);
      code.visitInsn(Opcodes.DADD);
    }
    if (march != null && march.sources().contains(k)) {
      code.visitInsn(Opcodes.DUP2);
      code.visitVarInsn(Opcodes.DSTORE, slot(k) + WRITTEN);
    }
    code.visitInsn(Opcodes.DASTORE);
  }

  private void load(int array, int k) {
    code.visitVarInsn(Opcodes.ALOAD, array);
    place(k);
    code.visitInsn(Opcodes.DALOAD);
  }

  private void place(int k) {
    if (march == null) {
      entry(1 + k);
      return;
    }
    code.visitVarInsn(Opcodes.ILOAD, INDEX);
    code.visitLdcInsn(march.strides().get(k));
    code.visitInsn(Opcodes.IMUL);
    code.visitVarInsn(Opcodes.ILOAD, slot(k));
    code.visitInsn(Opcodes.IADD);
  }

  private int slot(int k) {
    return firstPlace + SLOTS_A_PLACE * k;
  }

  private void entry(int offset) {
    code.visitVarInsn(Opcodes.ALOAD, TABLE);
    code.visitVarInsn(Opcodes.ILOAD, POSITION);
    code.visitLdcInsn(offset);
    code.visitInsn(Opcodes.IADD);
    code.visitInsn(Opcodes.IALOAD);
  }
}

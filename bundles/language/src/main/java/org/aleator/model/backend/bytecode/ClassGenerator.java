package org.aleator.model.backend.bytecode;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.V17;

import java.util.ArrayList;
import java.util.List;
import org.aleator.model.backend.graph.Node;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/** Cuts a program into methods and classes that are small enough for the JIT, and defines them. */
final class ClassGenerator {
  static final String NAME = "org/aleator/model/backend/bytecode/Generated";
  private static final String SIGNATURE = "([[D[Ljava/lang/Object;I)V";
  private static final int METHODS_A_CLASS = 100;

  /**
   * The operations in one method. The JIT leaves a method of over 8,000 bytes to the interpreter.
   */
  private static final int OPERATIONS_A_METHOD = 250;

  private final StorageLayout layout;
  private final boolean bulk;
  private final List<Object> objects = new ArrayList<>();
  private final List<Code> classes = new ArrayList<>();
  private ClassWriter writer = newClass(Code.class);
  private Loops loops;
  private int methods;
  private @Nullable MethodBodyWriter open;

  ClassGenerator(StorageLayout layout, boolean bulk) {
    this.layout = layout;
    this.bulk = bulk;
    this.loops = new Loops(writer, layout, objects);
    for (Node node : layout.stored()) {
      if (node.type() == Node.Type.CONCAT) {
        int offset = 0;
        for (Node part : node.arguments()) {
          statements().copy(part, node, offset);
          offset += part.length();
        }
      } else if (node.type() == Node.Type.MAP
          && node.length() != 1
          && !StorageLayout.usesKernel(node)) {
        statements().loop(node, loops);
      } else {
        statements().compute(node);
      }
    }
    endMethod();
    if (methods > 0) {
      endClass();
    }
  }

  Code[] classes() {
    return classes.toArray(Code[]::new);
  }

  List<Object> objects() {
    return objects;
  }

  private MethodBodyWriter statements() {
    if (open != null && open.operations() > OPERATIONS_A_METHOD) {
      endMethod();
    }
    if (open == null) {
      open =
          new MethodBodyWriter(
              writer.visitMethod(
                  ACC_PRIVATE | ACC_STATIC, "part" + methods++, SIGNATURE, null, null),
              layout,
              objects,
              bulk);
    }
    return open;
  }

  private void endMethod() {
    if (open != null) {
      open.end();
      open = null;
      if (methods == METHODS_A_CLASS) {
        endClass();
      }
    }
  }

  /** A class of this interface, with its constructor. */
  static ClassWriter newClass(Class<?> type) {
    ClassWriter fresh = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
    fresh.visit(
        V17, ACC_FINAL, NAME, null, "java/lang/Object", new String[] {Type.getInternalName(type)});
    MethodVisitor constructor = fresh.visitMethod(ACC_PUBLIC, "<init>", "()V", null, null);
    constructor.visitVarInsn(ALOAD, 0);
    constructor.visitMethodInsn(INVOKESPECIAL, "java/lang/Object", "<init>", "()V", false);
    constructor.visitInsn(RETURN);
    constructor.visitMaxs(0, 0);
    return fresh;
  }

  private void endClass() {
    MethodVisitor run = writer.visitMethod(ACC_PUBLIC, "run", SIGNATURE, null, null);
    for (int part = 0; part < methods; part++) {
      run.visitVarInsn(ALOAD, 1);
      run.visitVarInsn(ALOAD, 2);
      run.visitVarInsn(ILOAD, 3);
      run.visitMethodInsn(INVOKESTATIC, NAME, "part" + part, SIGNATURE, false);
    }
    run.visitInsn(RETURN);
    run.visitMaxs(0, 0);
    classes.add(HiddenClassCache.define(writer, Code.class));
    writer = newClass(Code.class);
    loops = new Loops(writer, layout, objects);
    methods = 0;
  }
}

package dev.plaindoc.languages.standard;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.signature.SignatureReader;
import org.objectweb.asm.util.TraceSignatureVisitor;

/** Writes what users see of a class file as Java code. */
final class ClassFileCode extends ClassVisitor {
  private static final int SHOWN = Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED;

  /** Where a class file has its major version. */
  private static final int VERSION_OFFSET = 7;

  private final String name;
  private final StringBuilder code = new StringBuilder();
  private boolean inInterface;

  private ClassFileCode(String name) {
    super(Opcodes.ASM9);
    this.name = name;
  }

  static String of(byte[] classFile, String name) {
    // ASM rejects versions newer than itself, though declarations are stored as they always were.
    classFile[VERSION_OFFSET] = (byte) Math.min(classFile[VERSION_OFFSET], Opcodes.V17);
    ClassFileCode visitor = new ClassFileCode(name);
    new ClassReader(classFile).accept(visitor, ClassReader.SKIP_CODE | ClassReader.SKIP_DEBUG);
    return visitor.code.append('}').toString();
  }

  @Override
  public void visit(
      int version,
      int access,
      String binaryName,
      @Nullable String signature,
      @Nullable String parent,
      String[] interfaces) {
    inInterface = (access & Opcodes.ACC_INTERFACE) != 0;
    StringBuilder plain =
        new StringBuilder("L" + requireNonNullElse(parent, "java/lang/Object") + ";");
    for (String each : interfaces) {
      plain.append('L').append(each).append(';');
    }
    TraceSignatureVisitor head = new TraceSignatureVisitor(access);
    new SignatureReader(signature != null ? signature : plain.toString()).accept(head);
    code.append(modifiers(access)).append(inInterface ? "interface " : "class ").append(name);
    code.append(dotted(head.getDeclaration())).append(" {\n");
  }

  @Override
  public @Nullable FieldVisitor visitField(
      int access, String field, String descriptor, @Nullable String signature, Object value) {
    if (isShown(access, field)) {
      // As the result of a method, Object is not left out.
      TraceSignatureVisitor type = trace("()" + requireNonNullElse(signature, descriptor));
      code.append(modifiers(access)).append(result(type)).append(' ').append(field).append(";\n");
    }
    return null;
  }

  @Override
  public @Nullable MethodVisitor visitMethod(
      int access, String method, String descriptor, @Nullable String signature, String[] thrown) {
    if (isShown(access, method)) {
      TraceSignatureVisitor types = trace(requireNonNullElse(signature, descriptor));
      String declaration = dotted(types.getDeclaration());
      int open = declaration.indexOf('(');
      boolean provided = inInterface && (access & (Opcodes.ACC_ABSTRACT | Opcodes.ACC_STATIC)) == 0;
      code.append(modifiers(access))
          .append(provided ? "default " : "")
          .append(declaration, 0, open);
      code.append(open > 0 ? " " : "").append(result(types)).append(' ').append(method);
      String parameters = declaration.substring(open, declaration.length() - 1);
      boolean variadic = (access & Opcodes.ACC_VARARGS) != 0;
      code.append(variadic ? parameters.replaceFirst("\\[]$", "...") : parameters).append(");\n");
    }
    return null;
  }

  private static boolean isShown(int access, String member) {
    return (access & SHOWN) != 0
        && (access & Opcodes.ACC_SYNTHETIC) == 0
        && member.chars().allMatch(Character::isJavaIdentifierPart);
  }

  private static TraceSignatureVisitor trace(String signature) {
    TraceSignatureVisitor types = new TraceSignatureVisitor(0);
    new SignatureReader(signature).accept(types);
    return types;
  }

  private static String result(TraceSignatureVisitor types) {
    String result = dotted(types.getReturnType());
    return result.isEmpty() || result.startsWith("[") ? "java.lang.Object" + result : result;
  }

  private static String dotted(String types) {
    return types.replace('$', '.');
  }

  private static String modifiers(int access) {
    int kept = SHOWN | Opcodes.ACC_STATIC | Opcodes.ACC_FINAL | Opcodes.ACC_ABSTRACT;
    String words = java.lang.reflect.Modifier.toString(access & kept);
    return words.isEmpty() ? "" : words + " ";
  }
}

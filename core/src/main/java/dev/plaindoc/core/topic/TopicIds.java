package dev.plaindoc.core.topic;

import dev.plaindoc.api.language.SourceModule;
import dev.plaindoc.api.model.Parameter;
import dev.plaindoc.api.model.Signature;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.core.syntax.Arities;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds the id of a topic, such as {@code C#:Shop:Result`1.Map`1(Func<T,U>)}. */
final class TopicIds {
  private TopicIds() {}

  static String of(SourceTopic topic, @Nullable SourceModule module) {
    StringBuilder id = new StringBuilder(topic.syntax().name()).append(':');
    id.append(module == null ? "" : String.join(".", module.name())).append(':');
    List<String> symbol = topic.symbol();
    int first = module == null ? 0 : module.scope().size();
    for (int i = first; i < symbol.size(); i++) {
      id.append(i > first ? "." : "").append(symbol.get(i));
      appendArity(id, Arities.at(topic.arities(), i));
    }
    if (topic.type().role() == TopicType.Role.CALLABLE && !Symbols.last(symbol).endsWith(")")) {
      Signature signature = topic.writtenSignature();
      appendArity(id, signature.arity());
      appendParameters(id, signature.parameters());
    }
    String key = topic.syntax().libraryRules().overloadKey(topic);
    return key.isEmpty() ? id.toString() : id.append(' ').append(key).toString();
  }

  private static void appendArity(StringBuilder id, int arity) {
    if (arity > 0) {
      id.append('`').append(arity);
    }
  }

  /** A parameter with no type is an underscore, so that renaming it changes nothing. */
  private static void appendParameters(StringBuilder id, List<Parameter> parameters) {
    id.append('(');
    for (int i = 0; i < parameters.size(); i++) {
      String type = parameters.get(i).type().orElse("_");
      id.append(i > 0 ? "," : "");
      for (int at = 0; at < type.length(); at++) {
        if (type.charAt(at) != ' ' || partsWords(type, at)) {
          id.append(type.charAt(at));
        }
      }
    }
    id.append(')');
  }

  private static boolean partsWords(String type, int space) {
    return space > 0
        && space + 1 < type.length()
        && Character.isJavaIdentifierPart(type.charAt(space - 1))
        && Character.isJavaIdentifierPart(type.charAt(space + 1));
  }
}

package dev.plaindoc.core.resolve;

import dev.plaindoc.api.model.Signature;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.model.TypeExpr;
import dev.plaindoc.core.resolve.define.TopicShape;
import dev.plaindoc.core.topic.Trait;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A topic's prototype as a page shows it. In a library's reference it has the name that users know,
 * and the result that its author left to inference.
 *
 * @param shape the topic, or a copy of it with the other prototype
 * @param inferred the result that was put in, with its names bound where they were written
 */
record ShownPrototype(TopicShape shape, @Nullable TypeExpr inferred) {
  static ShownPrototype of(TextResolver text, TopicShape topic) {
    if (!text.settings.isApiOnly() || !topic.is(Trait.DECLARED) || topic.code().isEmpty()) {
      return new ShownPrototype(topic, null);
    }
    TypeExpr inferred = text.types().inferredResult(topic).orElse(null);
    int place = inferred == null ? -1 : topic.writtenSignature().resultOffset();
    String code = topic.code();
    if (inferred != null && place >= 0) {
      code = code.substring(0, place) + ": " + inferred.text() + code.substring(place);
    }
    String name = topic.bareName();
    String title = text.model.title(topic);
    if (!title.equals(topic.title()) && !topic.is(TopicType.Role.FILE)) {
      Matcher own =
          Pattern.compile("(?<![\\w$@.])" + Pattern.quote(name) + "(?![\\w$])").matcher(code);
      if (own.find() && title.chars().allMatch(Character::isJavaIdentifierPart)) {
        code = own.replaceFirst(Matcher.quoteReplacement(title));
        name = title;
      }
    }
    return new ShownPrototype(
        code.equals(topic.code()) ? topic : topic.respelled(name, code),
        place < 0 ? null : inferred);
  }

  Signature signature(TextResolver text, TopicShape topic) {
    Signature bound = text.types().bind(topic, shape.writtenSignature());
    TypeExpr result = bound.result().orElse(null);
    TypeExpr known = inferred;
    return known == null || result == null || !result.text().equals(known.text())
        ? bound
        : bound.map(type -> type.equals(result) ? known.movedTo(type.start()) : type);
  }
}

package dev.plaindoc.core.resolve;

import static java.util.Objects.requireNonNull;

import dev.plaindoc.api.model.Entity;
import dev.plaindoc.api.model.Outline.Item;
import dev.plaindoc.api.model.Outline.Relation;
import dev.plaindoc.api.model.Signature;
import dev.plaindoc.api.model.TopicType.Role;
import dev.plaindoc.api.model.TypeExpr;
import dev.plaindoc.core.resolve.define.TopicShape;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Finds what returns, takes and holds a type of a library, apart from its own members. */
final class Uses {
  /** The most that are listed of each kind. A type that all use says little by a longer list. */
  private static final int MOST_LISTED = 30;

  /** The most prototypes with the type's name that are looked at. */
  private static final int MOST_TRIED = 200;

  private Uses() {}

  static List<Relation> of(TextResolver text, TopicShape type) {
    Entity wanted = text.types().entity(text.model.firstPart(type));
    Map<String, List<LinkedTopic>> found = new LinkedHashMap<>();
    List.of("Returned by", "Taken by", "Held by")
        .forEach(title -> found.put(title, new ArrayList<>()));
    List<TopicShape> mentions = text.model.mentioning(type.bareName());
    int tried = 0;
    for (int i = 0; i < mentions.size() && tried < MOST_TRIED; i++) {
      TopicShape user = mentions.get(i);
      LinkedTopic shown = text.model.shown(user);
      if (shown == null || user.scopeNumber() == type.nameNumber()) {
        continue;
      }
      tried++;
      // Only the names that are spelled as the type's need be bound.
      Signature signature = user.writtenSignature();
      Predicate<TypeExpr> isWanted =
          name ->
              name.name().endsWith(type.bareName())
                  && text.types().target(user, name).filter(wanted::equals).isPresent();
      List<String> titles = new ArrayList<>(2);
      if (signature.result().filter(result -> names(result, isWanted)).isPresent()) {
        titles.add(user.is(Role.CALLABLE) ? "Returned by" : "Held by");
      }
      if (user.is(Role.CALLABLE)
          && signature.parameters().stream()
              .anyMatch(
                  each -> each.typeExpr().filter(taken -> names(taken, isWanted)).isPresent())) {
        titles.add("Taken by");
      }
      titles.forEach(title -> requireNonNull(found.get(title)).add(shown));
    }
    List<Relation> relations = new ArrayList<>();
    for (Map.Entry<String, List<LinkedTopic>> kind : found.entrySet()) {
      List<LinkedTopic> items = kind.getValue();
      boolean cut = tried == MOST_TRIED || items.size() > MOST_LISTED;
      Relations.add(
          relations,
          Relation.Kind.USES,
          kind.getKey() + (cut ? ", among others" : ""),
          items.stream().limit(MOST_LISTED).map(user -> item(text, user)).toList());
    }
    return relations;
  }

  private static boolean names(TypeExpr type, Predicate<TypeExpr> isWanted) {
    boolean named = type.kind() == TypeExpr.Kind.NAME && isWanted.test(type);
    for (int i = 0; i < type.parts().size() && !named; i++) {
      named = names(type.parts().get(i), isWanted);
    }
    return named;
  }

  private static Item item(TextResolver text, LinkedTopic user) {
    return OutlineItem.of(
        Synopsis.of(
            TypeLabels.ofMember(text, user),
            user.shape.is(Role.CALLABLE),
            user.shape.code(),
            user.shape.writtenSignature(),
            UnaryOperator.identity()),
        Optional.of(user),
        null);
  }
}

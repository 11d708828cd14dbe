package dev.plaindoc.languages.swift;

import dev.plaindoc.api.language.Declaration;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.api.model.Topic;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.languages.signature.NotatedTypes;
import dev.plaindoc.languages.signature.Notation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Swift's types, and the members that its compiler adds. */
final class SwiftTypes extends NotatedTypes {
  private static final Pattern RAW_TYPE =
      Pattern.compile("String|Character|Double|Float|U?Int\\d*+");

  /** The names that custom gives to protocols, and the standard ones that are named otherwise. */
  private static final String PROTOCOLS =
      "(?:.*\\.)?(?:\\w*(?:(?<!T)able|ible|(?<!Str)ing|Protocol|Delegate|DataSource|(?<!NS)Error)"
          + "|(?:Async)?Sequence|(?:Bidirectional|Mutable|RandomAccess|RangeReplaceable)?Collection"
          + "|ExpressibleBy\\w+|Decoder|Encoder|ObservableObject|OptionSet|Publisher"
          + "|RandomNumberGenerator|SetAlgebra|Subscriber|Subscription|TextOutputStream)";

  SwiftTypes(Function<String, Tokens> tokenizer) {
    super(
        new Notation(Notation.Order.AFTER_COLON)
            .wrappers("Protocol Type any each inout repeat some")
            .ignored("__owned __shared borrowing consuming isolated sending")
            .selfWords("Self")
            .passing("inout")
            .interfaceNames(PROTOCOLS)
            .rawTypes(RAW_TYPE)
            .signs("~", "?!")
            .bracketedArrays(),
        tokenizer,
        Feature.OVERLOADS,
        Feature.MIXINS);
  }

  @Override
  public List<Declaration> implicitMembers(
      Topic type, List<Topic> members, Supplier<Map<Topic, List<Topic>>> ancestors) {
    List<Declaration> added = new ArrayList<>();
    for (String parent :
        type.type().has(TopicType.Flag.ENUM) ? type.parents() : List.<String>of()) {
      if (RAW_TYPE.matcher(parent).matches()) {
        added.add(property("rawValue", "var rawValue: " + parent + " { get }"));
        added.add(
            method("init", "init?(rawValue: " + parent + ")").toBuilder()
                .title("init(rawValue:)")
                .build());
      } else if (parent.equals("CaseIterable")) {
        added.add(property("allCases", "static var allCases: [" + name(type) + "] { get }"));
      }
    }
    return added;
  }
}

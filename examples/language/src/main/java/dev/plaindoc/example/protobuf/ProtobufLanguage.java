package dev.plaindoc.example.protobuf;

import dev.plaindoc.api.language.DeclarationParser;
import dev.plaindoc.api.language.Language;
import dev.plaindoc.api.language.LanguageModule;
import java.util.Optional;

/** Protocol Buffers. */
public final class ProtobufLanguage implements LanguageModule {
  @Override
  public String name() {
    return "Protocol Buffers";
  }

  @Override
  public void define(Language.Builder language) {
    language.extensions("proto").dialects("Javadoc").enumValues(Language.EnumValues.UNDER_TYPE);
    language.lexicon(lexicon -> lexicon.lineComments("//").blockComments("/*", "*/"));
    language.lexicon(lexicon -> lexicon.keywords("message", "enum", "service", "rpc", "returns"));
  }

  @Override
  public Optional<DeclarationParser> parser(Language language) {
    return Optional.of(ProtoOutliner::parse);
  }
}

package dev.plaindoc.languages.signature;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plaindoc.api.Plaindoc;
import dev.plaindoc.api.language.Declaration;
import dev.plaindoc.api.language.DeclarationParser;
import dev.plaindoc.api.language.Language;
import dev.plaindoc.api.language.LanguageModule;
import dev.plaindoc.api.language.TypeRules;
import dev.plaindoc.api.model.Entity;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.model.Signature;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.model.TypeExpr;
import dev.plaindoc.api.project.Project;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever stands where a prototype should, its signature can be read, and lies inside it. */
class DamagedPrototypesTest {
  private static final List<String> PIECES =
      List.of(
          ("f f f ( ) ( ) < > [ ] { } , : ; = => -> ? * & | . ... :: @ % 'a' 1 A B this in is extends"
                  + " keyof infer typeof const fun func map where throws operator class new get")
              .split(" "));
  private static final List<String> FRAMES =
      List.of(
          "%s",
          "f(%s)", "f(a: %s): %s", "%s f(%s a)", "type f<%s> = %s", "f: { %s }", "f(a %s) %s");

  /** Declares each line under the rules of a built-in language. */
  private record Lines(LanguageModule rules) implements LanguageModule {
    @Override
    public String name() {
      return "Lines";
    }

    @Override
    public void define(Language.Builder language) {
      rules.define(language);
      language.extensions("lines").aliases().fileNames().shebangs();
    }

    @Override
    public Optional<TypeRules> typeRules(Function<String, Tokens> tokenizer) {
      TypeRules own = rules.typeRules(tokenizer).orElseThrow();
      // The engine would fall back on plain words, and so hide a failure.
      return Optional.of(
          new TypeRules() {
            @Override
            public Signature signature(TopicType type, String name, String code) {
              return Assertions.assertDoesNotThrow(() -> own.signature(type, name, code));
            }

            @Override
            public TypeExpr inferredType(String code) {
              return own.inferredType(code);
            }

            @Override
            public Set<Feature> features() {
              return own.features();
            }
          });
    }

    @Override
    public Optional<DeclarationParser> parser(Language language) {
      return Optional.of(
          (path, tokens, sink) -> {
            int start = 0;
            for (String line : tokens.source().split("\n")) {
              String type = List.of("Function", "Type", "Variable").get(start % 3);
              sink.declare(
                  Declaration.builder(type, "f", start)
                      .scope(List.of("at" + start))
                      .prototype(line)
                      .inferredType(line)
                      .build());
              start += line.length() + 1;
            }
          });
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Java",
        "C#",
        "C/C++",
        "TypeScript",
        "Kotlin",
        "Swift",
        "Rust",
        "Go",
        "Python",
        "PHP",
        "SystemVerilog",
        "Ruby"
      })
  void anyTextIsRead(String language) {
    Random random = new Random(language.hashCode());
    StringBuilder text = new StringBuilder();
    for (int round = 0; round < Integer.getInteger("rounds", 1500); round++) {
      text.append(
              FRAMES
                  .get(random.nextInt(FRAMES.size()))
                  .formatted(noise(random), noise(random))
                  .strip())
          .append('\n');
    }
    LanguageModule rules =
        ServiceLoader.load(LanguageModule.class).stream()
            .map(ServiceLoader.Provider::get)
            .filter(module -> module.name().equals(language))
            .findFirst()
            .orElseThrow();
    Plaindoc engine = Plaindoc.builder().language(new Lines(rules)).build();
    Project project = Project.builder().source("a.lines", text.toString()).apiOnly(true).build();
    List<ResolvedTopic> topics = engine.resolve(engine.parse(project)).pages().get(0).topics();
    assertThat(topics.size()).isGreaterThan(1000);
    for (ResolvedTopic topic : topics) {
      try {
        Signature signature = topic.signature();
        topic.allMembers().forEach(Entity::prototypeText);
        assertThat(signature.names())
            .allMatch(name -> topic.prototypeText().startsWith(name.text(), name.start()));
      } catch (RuntimeException | AssertionError failure) {
        throw new AssertionError(
            "on "
                + topic
                + ": "
                + text.substring(Integer.parseInt(topic.scope().get(0).substring(2)))
                    .lines()
                    .findFirst(),
            failure);
      }
    }
  }

  private static String noise(Random random) {
    StringBuilder text = new StringBuilder();
    for (int left = 1 + random.nextInt(9); left > 0; left--) {
      text.append(PIECES.get(random.nextInt(PIECES.size())))
          .append(random.nextBoolean() ? " " : "");
    }
    return text.toString();
  }
}

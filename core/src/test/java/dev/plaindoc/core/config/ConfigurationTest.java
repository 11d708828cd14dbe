package dev.plaindoc.core.config;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plaindoc.api.ConfigException;
import dev.plaindoc.api.language.Language;
import dev.plaindoc.api.language.LanguageModule;
import dev.plaindoc.api.model.Diagnostic;
import dev.plaindoc.api.model.TopicType;
import dev.plaindoc.api.model.TopicType.Flag;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.core.comment.dialect.Dialects;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfigurationTest {
  private static final ClassLoader NO_RESOURCES = new URLClassLoader(new URL[0], null);

  @TempDir Path folder;

  private static final class Toy implements LanguageModule {
    @Override
    public String name() {
      return "Toy";
    }

    @Override
    public void define(Language.Builder toy) {
      toy.extensions("toy", "shared").aliases("plaything").shebangs("toy");
      toy.lexicon(lexicon -> lexicon.lineComments("//").keywords("let"));
    }
  }

  private static final Dialects NO_DIALECTS = new Dialects(List.of(), List.of());

  private Configuration load(Project.Builder project) {
    return Configuration.load(
        project.projectFolder(folder).build(), NO_RESOURCES, List.of(new Toy()), NO_DIALECTS);
  }

  private Configuration load(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
    return load(Project.builder());
  }

  private List<String> errors(String name, String text) {
    ConfigException wrong =
        org.junit.jupiter.api.Assertions.assertThrows(
            ConfigException.class, () -> load(name, text));
    return wrong.diagnostics().stream()
        .map(error -> error.line() + ": " + error.message())
        .toList();
  }

  private static String meaning(Configuration configuration, String word, String language) {
    Keyword keyword = configuration.topicTypes().keyword(word, language);
    return keyword == null
        ? "none"
        : keyword.type()
            + (keyword.plural() ? " list" : "")
            + (keyword.ignored() ? " ignored" : "");
  }

  @ParameterizedTest
  @CsvSource({
    "struct, C, Class", "properties, C, Property list", "list, C, Generic list",
        "operator, C, Function",
    "db indices, SQL, Database Index list", "task, SystemVerilog, Function", "task, C, none",
        "module, C, Module"
  })
  void knowsTheBuiltInKeywords(String word, String language, String expected) {
    assertThat(meaning(load(Project.builder()), word, language)).isEqualTo(expected);
  }

  @Test
  void layersTopicsOverTheBuiltInTypes() throws IOException {
    Configuration configuration =
        load(
            "Topics.txt",
            """
            Ignore Keywords: method, methods
               sub
            Topic Type: Constructor  # takes a keyword over
               Plural: Constructors
               Scope: always  global
               Index: No
               Can Group With: Functions, Later
               Keywords:
                  constructor, makers
            Alter Topic Type: functions
               Add Keywords: sub
            Topic Type: Later
            """);
    assertThat(meaning(configuration, "methods", "")).isEqualTo("Function list ignored");
    assertThat(meaning(configuration, "sub", "")).isEqualTo("Function");
    assertThat(meaning(configuration, "makers", "")).isEqualTo("Constructor list");
    TopicType type = configuration.topicTypes().named("constructors");
    assertThat(type.scope()).isEqualTo(TopicType.Scope.ALWAYS_GLOBAL);
    assertThat(type.has(Flag.INDEX)).isFalse();
    assertThat(type.groupsWith()).containsExactly("Function", "Later");
    assertThat(configuration.topicTypes().named("Function").keywords())
        .doesNotContain("constructor");
  }

  @Test
  void readsCommentsFilesOfVersion2() throws IOException {
    Configuration configuration =
        load(
            "comments.txt",
            """
            Format: 2.4 (Development Release 1)
            Alter Comment Type: Information
               Display Name: Note
            Comment Type: Flag Set
               Simple Identifier: Bits
               Flags: Code, Enum
               C# Keywords:
                  class
            """);
    assertThat(configuration.topicTypes().named("Generic").displayName()).isEqualTo("Note");
    assertThat(configuration.topicTypes().named("Flag Set").id()).isEqualTo("Bits");
    assertThat(configuration.topicTypes().named("Flag Set").has(Flag.ENUM)).isTrue();
    assertThat(meaning(configuration, "class", "C#")).isEqualTo("Flag Set");
    assertThat(meaning(configuration, "class", "Java")).isEqualTo("Class");
  }

  @Test
  void anOldProjectMayDefineWhatIsNowBuiltIn() throws IOException {
    Files.writeString(folder.resolve("Languages.txt"), "Language: Toy\nExtension: ty\n");
    Configuration configuration = load("Topics.txt", "Topic Type: Module\nKeywords:\nunit\n");
    assertThat(configuration.topicTypes().named("Module").scope())
        .isEqualTo(TopicType.Scope.NORMAL);
    Languages languages = configuration.languages();
    assertThat(languages.module(languages.forFileName("a.ty"))).isInstanceOf(Toy.class);
  }

  @Test
  void reportsEveryErrorOfATopicsFile() {
    assertThat(
            errors(
                "Topics.txt",
                """
                Plural: Strays
                Alter Topic Type: Fucntion
                   Scope: strat
                   Keywrods:
                      one
                   Keywords: a, b, c
                   Can Group With: Clas
                """))
        .containsExactly(
            "1: \"Plural\" must follow a Topic Type or Comment Type line",
            "2: unknown topic type \"Fucntion\"; did you mean \"Function\"?",
            "3: unknown value \"strat\"; did you mean \"start\"? (Scope takes normal, start, end, always global)",
            "4: unknown entry \"Keywrods\"; did you mean \"Keywords\"?",
            "6: \"c\" is one too many: a line holds a keyword and its plural",
            "7: unknown topic type \"Clas\"; did you mean \"Class\"?");
  }

  @Test
  void reportsEveryErrorOfALanguagesFile() {
    assertThat(
            errors(
                "Languages.txt",
                """
                Alter Language: Toy
                   Extensions: x
                   Block Comment: /*
                   Funtcion Prototype Ender: ;
                   Line Comment #
                Alter Language: Tyo
                """))
        .containsExactly(
            "2: \"Extensions\" is already set; write \"Add Extensions\" or \"Replace Extensions\"",
            "3: \"/*\" has no closing symbol",
            "4: unknown topic type \"Funtcion\"; did you mean \"Function\"?",
            "5: a colon is missing after \"Line Comment\"",
            "6: unknown language \"Tyo\"; did you mean \"Toy\"?");
  }

  @Test
  void readsALanguage() throws IOException {
    Languages languages =
        load(
                "Languages.txt",
                """
                Ignore Extensions: min.toy
                Language: Snek
                   Extensions: .SNEK shared
                   File Names: Snekfile
                   Shebang String: toysnek
                   Line Comments: # ;
                   Block Comment: { }
                   Case Sensitive: no
                   String: ' ' ' Multiline
                   Package Separator: ::
                   Enum Values: Under parent
                   Function Prototype Enders: : \\n
                   Struct Prototype Ender: {
                   Ignore Variable Prefixes in Index: $
                   Add Ignored Variable Prefixes in Index: @
                Language: Shebang Script
                   Extension: cgi
                """)
            .languages();
    Language snek = languages.named("snek");
    assertThat(snek.lexicon().lineComments()).containsExactly("#", ";");
    assertThat(snek.lexicon().quotes()).hasToString("[[', ', 39, true, false]]");
    assertThat(snek.memberOperator()).isEqualTo("::");
    assertThat(snek.enumValues()).isEqualTo(Language.EnumValues.UNDER_PARENT);
    assertThat(snek.prototypeEnders()).hasToString("{class=[{], function=[:, \n], struct=[{]}");
    assertThat(snek.ignoredPrefixes()).hasToString("{variable=[$, @]}");
    assertThat(Stream.of("a.b.Snek", "x.shared", "snekfile").map(languages::forFileName))
        .containsOnly(snek);
    assertThat(Stream.of("a.min.toy", "a.cgi", "a.other").map(languages::forFileName))
        .containsOnlyNulls();
    assertThat(Stream.of("run", "a.cgi", "a.toy", "a.other").map(languages::needsShebang))
        .containsExactly(true, true, false, false);
    assertThat(languages.forShebang("#!/usr/bin/env toysnek -w")).isSameAs(snek);
    assertThat(languages.forShebang("#!/opt/toy/bin/sh")).isNull();
    assertThat(languages.named("Plaything").name()).isEqualTo("Toy");
  }

  @Test
  void mapsSupportPackagesToModules() throws IOException {
    Configuration configuration =
        load(
            "Languages.txt",
            """
            Language: Kin
               Full Language Support: NaturalDocs::Languages::Toy
            Language: Odd
               Perl Package: My::Odd::Parser
            """);
    Languages languages = configuration.languages();
    assertThat(languages.module(languages.named("Kin"))).isInstanceOf(Toy.class);
    assertThat(languages.named("Kin").lexicon().keywords()).containsExactly("let");
    assertThat(languages.module(languages.named("Odd"))).isNull();
    assertThat(configuration.warnings()).extracting(Diagnostic::line).containsExactly(4);
  }

  @Test
  void theApiHasTheLastWord() {
    Configuration configuration =
        load(
            Project.builder()
                .topicType("Route", type -> type.keyword("function", "routes"))
                .language("Other", language -> language.extensions("toy"))
                .ignoredKeywords(List.of("Class"))
                .ignoredExtensions(List.of("shared")));
    assertThat(meaning(configuration, "function", "")).isEqualTo("Route");
    assertThat(meaning(configuration, "class", "")).isEqualTo("Class ignored");
    assertThat(configuration.languages().forFileName("a.toy").name()).isEqualTo("Other");
    assertThat(configuration.languages().forFileName("a.shared")).isNull();
  }

  @Test
  void aBrokenPluginCostsAWarning() throws IOException {
    Files.writeString(
        Files.createDirectories(folder.resolve("META-INF/plaindoc")).resolve("Languages.txt"),
        "Language: Jar\nExtension: jarred\nNonsense: 1\n");
    LanguageModule broken =
        () -> {
          throw new IllegalStateException("no name");
        };
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, null)) {
      Configuration configuration =
          Configuration.load(Project.builder().build(), loader, List.of(broken), NO_DIALECTS);
      assertThat(configuration.languages().forFileName("a.jarred").name()).isEqualTo("Jar");
      assertThat(configuration.warnings())
          .extracting(Diagnostic::code)
          .containsExactly("config", "plugin");
    }
  }

  @Test
  void reportsADialectOrGuideFormatThatNothingOffers() {
    Project.Builder project =
        Project.builder()
            .language("Toy", toy -> toy.dialects("ToyDoc"))
            .language("Notes", notes -> notes.content(Language.Content.GUIDE));
    assertThat(load(project).warnings())
        .extracting(Diagnostic::message)
        .satisfiesExactly(
            first -> assertThat(first).contains("Toy", "unknown dialect", "ToyDoc"),
            second ->
                assertThat(second)
                    .isEqualTo("the language Notes: no guide format reads its files"));
  }

  @Test
  void theFingerprintFollowsMeaningAndNotSpelling() throws IOException {
    String text = "Alter Topic Type: Function\nIndex: No\nKeywords:\nINIT\n";
    String plain = load(Project.builder()).fingerprint();
    String changed = load("Topics.txt", text).fingerprint();
    assertThat(changed).isNotEqualTo(plain);
    String odd =
        "\uFEFF" + text.toUpperCase(Locale.ROOT).replace("\n", " \r\n").replace(" ", "\t\u00A0");
    Files.write(folder.resolve("Topics.txt"), odd.getBytes(StandardCharsets.UTF_16LE));
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr"));
    try {
      assertThat(load(Project.builder()).fingerprint()).isEqualTo(changed);
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void starterFilesChangeNothingAndOverwriteNothing() throws IOException {
    String plain = load(Project.builder()).fingerprint();
    StarterFiles.write(folder);
    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder("Project.txt", "Topics.txt", "Languages.txt");
    assertThat(load(Project.builder()).fingerprint()).isEqualTo(plain);
    Files.delete(folder.resolve("Topics.txt"));
    StarterFiles.write(folder);
    assertThat(folder.resolve("Topics.txt")).doesNotExist();
  }
}

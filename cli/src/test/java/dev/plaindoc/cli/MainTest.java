package dev.plaindoc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.plaindoc.api.Listener;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MainTest {
  private static final String BUILD = "-i ~/src -o JSON ~/out -p ~/project";

  @TempDir Path folder;

  @BeforeEach
  void writeSource() throws IOException {
    Files.writeString(
        Files.createDirectory(folder.resolve("src")).resolve("a.rb"),
        "# Function: go\n# Goes.\ndef go\nend\n");
  }

  @Test
  void buildsAndThenHasNothingToDo() {
    Run first = Run.of(folder, BUILD);
    assertThat(first.status).isZero();
    assertThat(first.err()).isEmpty();
    assertThat(first.out())
        .startsWith("Reading 1 file\n")
        .contains("\nBuilt: 1 page, 1 topic, ")
        .endsWith(" Open " + folder.resolve("out") + "\n");
    assertThat(Run.of(folder, BUILD).out()).contains("Up to date: 1 page, 1 topic (");
    assertThat(Run.of(folder, BUILD + " -r").out()).contains("\nBuilding\n");
    assertThat(Run.of(folder, BUILD + " -q").out()).isEmpty();
  }

  /** GraalVM 17.0.7 encodes the rest of such a text wrongly as Latin-1. */
  @Test
  void textAfterACharacterPastLatin1IsKept() throws IOException {
    String start = "It never calls its observers ".repeat(20) + "\u2019";
    String end = " next handlers".repeat(20);
    Files.writeString(folder.resolve("src/a.rb"), "# Function: go\n# " + start + end + " [x\n");
    assertThat(Run.of(folder, "-i ~/src -o HTML ~/site -o Markdown ~/md").status).isZero();
    assertThat(texts("site/search")).contains("\\u2019" + end + " [x\"");
    assertThat(texts("md")).contains(start + end + " \\[x");
  }

  private String texts(String output) throws IOException {
    StringBuilder texts = new StringBuilder();
    try (var files = Files.walk(folder.resolve(output))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        texts.append(new String(Files.readAllBytes(file), UTF_8));
      }
    }
    return texts.toString();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "~/src --documented|unknown flag --documented; did you mean --documented-only?",
        "~/src -o HTML|-o needs FORMAT FOLDER",
        "~/src -t 0|-t takes a number from 1 to 64, not \"0\"",
        "~/src -hl some|-hl takes one of off, code, all, not \"some\"",
        "~/src -e klingon|-e takes a character set",
        "~/src --plugins ~/none|the plugin folder",
        "~/src -o Papyrus ~/out|Papyrus",
        "~/missing -o JSON ~/out|missing",
        "serve ~/src -o JSON ~/out|serve needs an HTML output"
      })
  void aWrongCommandLineGetsOneLineAndStatus2(String line, String message) {
    Run run = Run.of(folder, line);
    assertThat(run.status).isEqualTo(2);
    assertThat(run.err()).hasLineCount(1).contains("error: ", message);
  }

  @Test
  void helpListsTheFormatsFound() {
    assertThat(Run.of(folder, "-?").out())
        .containsPattern("Formats: .*HTML, JSON")
        .contains("--documented-only");
  }

  @Test
  void theEncodingOfATextFileMattersOnlyIfItHasTopics() throws IOException {
    Charset russian = Charset.forName("windows-1251");
    Files.write(folder.resolve("src/notes.txt"), "текст\n".getBytes(russian));
    assertThat(Run.of(folder, BUILD + " --strict").status).isZero();

    Files.write(folder.resolve("src/notes.txt"), "Title: текст\n".getBytes(russian));
    assertThat(Run.of(folder, BUILD + " --strict").err()).contains("notes.txt:1: warning: ");
  }

  @Test
  void aWarningFailsOnlyAStrictRun() throws IOException {
    Files.write(
        folder.resolve("src/b.rb"), "# Title: текст\n".getBytes(Charset.forName("windows-1251")));
    assertThat(Run.of(folder, BUILD).status).isZero();
    Run strict = Run.of(folder, BUILD + " --strict -q");
    assertThat(strict.status).isEqualTo(1);
    assertThat(strict.err()).contains("b.rb:1: warning: ");
    assertThat(Run.of(folder, BUILD + " --strict -e 1251").status).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE"})
  void errorCommentsComeOnRequestAndGoWithTheError(String encoding) throws IOException {
    Charset charset = Charset.forName(encoding);
    Path topics = Files.createDirectory(folder.resolve("project")).resolve("Topics.txt");
    String typed = "\uFEFFTopic Tpye: É\r\n# mine\r\n";
    Files.writeString(topics, typed, charset);
    assertThat(Run.of(folder, BUILD).status).isEqualTo(2);
    assertThat(Files.readString(topics, charset)).isEqualTo(typed);
    Run.of(folder, BUILD + " --annotate-errors");
    Run.of(folder, BUILD + " --annotate-errors");
    String marked = Files.readString(topics, charset);
    assertThat(marked)
        .isEqualTo(
            "\uFEFF# ERROR: unknown entry \"Topic Tpye\"; did you mean \"Topic Type\"?\r\n"
                + typed.substring(1));
    Files.writeString(topics, marked.replace("Tpye:", "Type:"), charset);
    assertThat(Run.of(folder, BUILD).status).isZero();
    assertThat(Files.readString(topics, charset)).isEqualTo(typed.replace("Tpye", "Type"));
  }

  @Test
  void findsALanguageInAPluginJar() throws IOException {
    Path jar = Files.createDirectory(folder.resolve("plugins")).resolve("toy.jar");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      zip.putNextEntry(new ZipEntry("META-INF/plaindoc/Languages.txt"));
      zip.write("Language: Toy\nExtension: toy\nLine Comment: %\n".getBytes(UTF_8));
    }
    Files.writeString(folder.resolve("src/b.toy"), "% Function: play\n");
    assertThat(Run.of(folder, BUILD + " --plugins ~/plugins").out()).contains("2 pages, 2 topics");
  }

  @Test
  void aTerminalGetsABarThatIsWipedBeforeOtherText() {
    Run run = new Run(true);
    run.terminal.progress(Listener.Phase.PARSE, 1, 4);
    run.terminal.say("a\u001Bb");
    String bar = "Reading  [======                  ] 1/4";
    assertThat(run.out()).isEqualTo("\r" + bar + "\r" + " ".repeat(bar.length()) + "\ra b\n");
  }

  @Test
  void aNoteIsNotShownWhenQuietAndFailsNoStrictRun() throws IOException {
    Files.writeString(folder.resolve("Doxyfile"), "INPUT = a.h\nHTML_HEADER = x.html\n");
    Files.writeString(folder.resolve("a.h"), "/** Goes. */ void go(void);\n");
    String line = "~/Doxyfile -o JSON ~/out -w ~/cache --strict";
    Run loud = Run.of(folder, line);
    assertThat(loud.status).isZero();
    assertThat(loud.err()).contains("note: these settings have no effect");
    assertThat(Run.of(folder, line + " -q").err()).isEmpty();
  }

  @Test
  void gitIgnoresTheCacheInAProjectFolder() {
    Run.of(folder, BUILD);
    assertThat(folder.resolve("project/Data/plaindoc/.gitignore")).hasContent("*");
    Run.of(folder, BUILD + " -w ~/named");
    assertThat(folder.resolve("named/.gitignore")).doesNotExist();
  }

  @Test
  void javadocsOverviewKeepsItsLinksInEveryFormat() throws IOException {
    Files.writeString(
        folder.resolve("overview.html"), "<html><body>Start at {@link go}.</body></html>");
    Run.of(
        folder, "-i ~/src --home-page ~/overview.html -o HTML ~/site -o Markdown ~/md -w ~/cache");
    assertThat(folder.resolve("site/index.html"))
        .content()
        .containsPattern("Start at <a [^>]*files/a-rb.html#go");
    assertThat(folder.resolve("md/README.md"))
        .content()
        .containsPattern("Start at \\[.*files/a-rb.md#go");
  }

  @Test
  void optionsOfFormatsAreListedAndChecked(@TempDir Path place) throws IOException {
    Files.writeString(Files.createDirectory(place.resolve("src")).resolve("a.c"), "int a;");
    String build = "-i ~/src -w ~/cache -o PDF ~/book --option ";
    assertThat(Run.of(place, "--help").out()).contains("PDF.paper", "PDF.fonts");
    assertThat(Run.of(place, build + "PDF.papr=A5").err())
        .contains("unknown option 'PDF.papr'", "PDF.paper");
    assertThat(Run.of(place, build + "PDF.paper=A9").err())
        .contains("PDF.paper takes A4, A5, Letter or Legal");
    assertThat(Run.of(place, build + "pdf.paper=letter").status).isZero();
  }
}

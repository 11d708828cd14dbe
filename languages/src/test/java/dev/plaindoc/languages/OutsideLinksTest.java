package dev.plaindoc.languages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.plaindoc.api.model.Documentation;
import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.MarkupVisitor;
import dev.plaindoc.api.project.Project;
import dev.plaindoc.testing.Docs;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutsideLinksTest {
  private static final String JDK =
      "https://docs.oracle.com/en/java/javase/"
          + Runtime.version().feature()
          + "/docs/api/java.base/java/";
  private static final String SITE = "https://example.org/";

  @TempDir Path folder;

  private static List<String> urls(Documentation docs, String topic) {
    List<String> urls = new ArrayList<>();
    new MarkupVisitor() {
      @Override
      public void url(Markup node) {
        urls.add(node.target().replace(JDK, "").replace(SITE, ""));
      }
    }.visit(Docs.topic(docs, topic).body());
    return urls;
  }

  private Path jar(String... entries) throws IOException {
    Path file = folder.resolve("library.jar");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
      for (int i = 0; i < entries.length; i += 2) {
        out.putNextEntry(new ZipEntry(entries[i]));
        out.write(entries[i + 1].getBytes(UTF_8));
      }
    }
    return file;
  }

  @Test
  void javaLeadsToTheJdkWithItsMembers() {
    Documentation docs =
        Docs.of(
            "A.java",
            """
            import java.util.*;
            import java.io.File;
            /**
             * {@link List#add(int, Object)} {@link Map.Entry} {@link File#separator} {@link #size()}
             * {@link String#format(String, Object...)} {@link String#String(char[])} {@link #getClass}
             * {@link java.time} {@link List#nope} {@link Nope} {@link AbstractStringBuilder}
             */
            abstract class A<T> extends AbstractList<T> {}
            """);
    assertThat(urls(docs, "A"))
        .containsExactly(
            "util/List.html#add(int,E)",
            "util/Map.Entry.html",
            "io/File.html#separator",
            "util/AbstractCollection.html#size()",
            "lang/String.html#format(java.lang.String,java.lang.Object...)",
            "lang/String.html#%3Cinit%3E(char%5B%5D)",
            "lang/Object.html#getClass()",
            "time/package-summary.html");
    assertThat(Docs.urlOfType(Docs.topic(docs, "A"), "AbstractList"))
        .contains(JDK + "util/AbstractList.html");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      textBlock =
          """
          a.py | def f():\\n  ''':exc:`ValueError`''' | https://docs.python.org/3/library/exceptions.html#ValueError
          a.py | def f():\\n  ''':meth:`dict.get`''' | https://docs.python.org/3/library/stdtypes.html#dict.get
          a.py | def f():\\n  ''':func:`os.path.join`''' | https://docs.python.org/3/library/os.path.html#os.path.join
          a.py | import typing as t\\ndef f():\\n  ''':class:`t.IO`''' | https://docs.python.org/3/library/typing.html#typing.IO
          a.go | package a\\nimport "net/http"\\n// f uses [http.Client.Do].\\nfunc f() {} | https://pkg.go.dev/net/http#Client.Do
          a.go | package a\\n// f uses [encoding/json.Marshal].\\nfunc f() {} | https://pkg.go.dev/encoding/json#Marshal
          a.ts | /** {@link Promise} */\\nfunction f() {} | https://developer.mozilla.org/en-US/docs/Web/JavaScript/Reference/Global_Objects/Promise
          a.js | /** {@link AbortSignal} */\\nfunction f() {} | https://developer.mozilla.org/en-US/docs/Web/API/AbortSignal
          a.cs | using System.Text;\\n/// <summary><see cref="StringBuilder"/></summary>\\nclass f {} | https://learn.microsoft.com/dotnet/api/system.text.stringbuilder
          a.cs | /// <summary><see cref="List{T}"/></summary>\\nclass f {} | https://learn.microsoft.com/dotnet/api/system.collections.generic.list-1
          a.cs | /// <summary><see cref="Task{T}"/></summary>\\nclass f {} | https://learn.microsoft.com/dotnet/api/system.threading.tasks.task-1
          a.cs | using System.Collections;\\n/// <summary><see cref="IEnumerable{T}"/></summary>\\nclass f {} | https://learn.microsoft.com/dotnet/api/system.collections.generic.ienumerable-1
          a.cs | using System.Collections.Generic;\\nusing System.Collections;\\n/// <summary><see cref="IEnumerable"/></summary>\\nclass f {} | https://learn.microsoft.com/dotnet/api/system.collections.ienumerable
          a.kt | /** See [Pair]. */\\nfun f() {} | https://kotlinlang.org/api/core/kotlin-stdlib/kotlin/-pair/
          a.php | <?php\\n/** @see \\Countable */\\nfunction f() {} | https://www.php.net/manual/en/class.countable.php
          """)
  void eachLanguageLeadsToItsOwnLibrary(String file, String source, String url) {
    assertThat(urls(Docs.of(file, source.replace("\\n", "\n")), "f")).containsExactly(url);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Task | Task | threading.tasks.task
          Task<int> | Task | threading.tasks.task-1
          Func<int, int, int> | Func | func-3
          IEnumerable | IEnumerable | collections.ienumerable
          IEnumerable<int> | IEnumerable | collections.generic.ienumerable-1
          """)
  void typeArgumentsTellDotNetNamesakesApart(String type, String name, String page) {
    Documentation docs =
        Docs.of(
            "a.cs",
            "using System.Collections;\nclass A {\n/// <summary>Runs.</summary>\npublic "
                + type
                + " f() {}\n}");
    assertThat(Docs.urlOfType(Docs.topic(docs, "A.f"), name))
        .contains("https://learn.microsoft.com/dotnet/api/system." + page);
  }

  @Test
  void theProjectAndProseKeepTheirWords() {
    Documentation docs =
        Docs.of(
            "a.py",
            "class set: pass\ndef f(a: set, b: list):\n  ''':class:`set`'''\n# Function: g\n# An <input>.\ndef g(): pass\n");
    assertThat(urls(docs, "f")).isEmpty();
    assertThat(urls(docs, "g")).isEmpty();
    assertThat(Docs.urlOfType(Docs.topic(docs, "f"), "set")).isEmpty();
    assertThat(Docs.urlOfType(Docs.topic(docs, "f"), "list")).isPresent();
  }

  @Test
  void anElementListLinksWhatIsImportedByName() {
    Path list = Docs.write(folder, "element-list", "module:far.away\nfar.lib\n");
    Documentation docs =
        Docs.of(
            Project.builder().inventory(list, SITE),
            "A.java",
            "import far.lib.Far;\nimport far.lib.*;\n/** {@link Far.In} {@link Far#go(String, int)} {@link T} */ class A<T> extends Far {}");
    assertThat(urls(docs, "A"))
        .containsExactly(
            "far.away/far/lib/Far.In.html", "far.away/far/lib/Far.html#go(java.lang.String,int)");
    assertThat(Docs.urlOfType(Docs.topic(docs, "A"), "Far"))
        .contains(SITE + "far.away/far/lib/Far.html");
  }

  @Test
  void aJavadocJarKnowsItsTypesAndOverloads() throws IOException {
    String index =
        """
        memberSearchIndex = [{"p":"lib","c":"Far","l":"go()"},\
        {"p":"lib","c":"Far","l":"go(List<E>, int)","u":"go(java.util.List,int)"}];""";
    Path jar =
        jar(
            "lib/package-summary.html",
            "",
            "lib/Far.html",
            "",
            "lib/class-use/Far.html",
            "",
            "member-search-index.js",
            index);
    Documentation docs =
        Docs.of(
            Project.builder().inventory(jar, SITE),
            "A.java",
            "import lib.*;\n/** {@link Far} {@link #go(List, int)} {@link Far#go} {@link Near} */ class A extends Far {}");
    assertThat(urls(docs, "A"))
        .containsExactly(
            "lib/Far.html", "lib/Far.html#go(java.util.List,int)", "lib/Far.html#go()");
  }

  @Test
  void aJarOfClassesKnowsItsTypes() throws IOException {
    Path jar = jar("lib/Far.class", "", "lib/Far$In.class", "", "lib/Far$1.class", "");
    Documentation docs =
        Docs.of(
            Project.builder().inventory(jar, SITE),
            "A.java",
            "import lib.*;\n/** {@link Far.In} {@link Far#go(int)} {@link Near} */ class A {}");
    assertThat(urls(docs, "A")).containsExactly("lib/Far.In.html", "lib/Far.html#go(int)");
  }

  @Test
  void rolesChooseAmongTheEntriesOfAnInventory() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    bytes.write(
        "# Sphinx inventory version 2\n# Project: P\n# Version: 1\n# zlib\n".getBytes(UTF_8));
    try (OutputStream zipped = new DeflaterOutputStream(bytes)) {
      zipped.write(
          """
          brew std:label -1 label.html#$ Brewing
          brew std:term -1 term.html -
          brew py:function 1 code.html#$ -
          steep std:label -1 label.html#$ -
          Green Tea std:term -1 green.html -
          """
              .getBytes(UTF_8));
    }
    Documentation docs =
        Docs.of(
            Project.builder()
                .inventory(Files.write(folder.resolve("objects.inv"), bytes.toByteArray()), SITE),
            "a.py",
            "def f(a: brew):\n  ''':func:`brew` :ref:`brew` :term:`brew` :func:`steep` :term:`it <green tea>` :ref:`p:steep`'''");
    assertThat(urls(docs, "f"))
        .containsExactly(
            "code.html#brew", "label.html#brew", "term.html", "green.html", "label.html#steep");
    assertThat(Docs.urlOfType(Docs.topic(docs, "f"), "brew")).isEmpty();
  }
}

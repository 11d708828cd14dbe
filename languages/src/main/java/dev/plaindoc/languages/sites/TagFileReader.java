package dev.plaindoc.languages.sites;

import static java.util.Objects.requireNonNullElse;

import dev.plaindoc.api.project.TextFile;
import java.io.IOException;
import java.io.StringReader;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads the file in which Doxygen lists the names of a site. No entity or other file is loaded. */
final class TagFileReader {
  private static final int HEAD_BYTES = 400;
  private static final Set<String> SCOPES =
      Set.of("class", "struct", "union", "interface", "namespace");
  private static final Set<String> FIELDS =
      Set.of("name", "filename", "anchorfile", "anchor", "arglist");

  private TagFileReader() {}

  /** Returns whether a file starts as a tag file does. */
  static boolean isOne(byte[] content) {
    return TextFile.of(Arrays.copyOf(content, HEAD_BYTES)).text().contains("<tagfile");
  }

  /** Passes each qualified name with a function's parameters, and its address, to a sink. */
  static void read(byte[] content, BiConsumer<String, String> sink) throws IOException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    Map<String, String> compound = new HashMap<>();
    Map<String, String> member = new HashMap<>();
    try {
      // Given bytes, the parser would print what it cannot decode.
      XMLStreamReader xml =
          factory.createXMLStreamReader(new StringReader(TextFile.of(content).text()));
      for (Map<String, String> fields = compound; xml.hasNext(); ) {
        int event = xml.next();
        String element = xml.hasName() ? xml.getLocalName() : "";
        if (event == XMLStreamConstants.START_ELEMENT
            && (element.equals("compound") || element.equals("member"))) {
          fields = element.equals("member") ? member : compound;
          fields.clear();
          fields.put("kind", requireNonNullElse(xml.getAttributeValue(null, "kind"), ""));
        } else if (event == XMLStreamConstants.START_ELEMENT && FIELDS.contains(element)) {
          fields.put(element, xml.getElementText());
        } else if (element.equals("member")) {
          String scope =
              SCOPES.contains(compound.getOrDefault("kind", ""))
                  ? compound.getOrDefault("name", "") + "::"
                  : "";
          String arguments =
              member.getOrDefault("kind", "").equals("function")
                  ? member.getOrDefault("arglist", "")
                  : "";
          sink.accept(
              scope
                  + member.getOrDefault("name", "")
                  + arguments.substring(0, arguments.lastIndexOf(')') + 1),
              page(member.getOrDefault("anchorfile", ""))
                  + "#"
                  + member.getOrDefault("anchor", ""));
          fields = compound;
        } else if (element.equals("compound")) {
          sink.accept(
              compound.getOrDefault("name", ""), page(compound.getOrDefault("filename", "")));
        }
      }
    } catch (XMLStreamException failure) {
      throw new IOException("it is not well formed", failure);
    }
  }

  /** Older versions leave the extension out. */
  private static String page(String file) {
    return file.matches(".*\\.(?:x?html?|php)") ? file : file + ".html";
  }
}

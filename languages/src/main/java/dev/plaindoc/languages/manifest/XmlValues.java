package dev.plaindoc.languages.manifest;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * The texts of an XML file's elements by their paths, such as {@code build/sourceDirectory}.
 * Immutable.
 */
public final class XmlValues {
  private final Map<String, String> values = new HashMap<>();

  /** Reads a file up to its first error. Entities and document types are not followed. */
  public XmlValues(String xml) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_COALESCING, true);
    List<String> path = new ArrayList<>();
    try {
      for (XMLStreamReader in = factory.createXMLStreamReader(new StringReader(xml));
          in.hasNext(); ) {
        int event = in.next();
        if (event == XMLStreamConstants.START_ELEMENT) {
          path.add(in.getLocalName());
        } else if (event == XMLStreamConstants.END_ELEMENT) {
          path.remove(path.size() - 1);
        } else if (event == XMLStreamConstants.CHARACTERS && !in.isWhiteSpace()) {
          values.putIfAbsent(String.join("/", path.subList(1, path.size())), in.getText().strip());
        }
      }
    } catch (XMLStreamException malformed) {
      // What came before the error is still the best guess, and the build tool will complain.
      return;
    }
  }

  /** Returns the text at the first of some paths that has one, or an empty string. */
  public String first(String... paths) {
    return Stream.of(paths).filter(values::containsKey).map(values::get).findFirst().orElse("");
  }
}

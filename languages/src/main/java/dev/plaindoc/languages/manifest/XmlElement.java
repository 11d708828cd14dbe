package dev.plaindoc.languages.manifest;

import dev.plaindoc.api.importer.ManifestException;
import dev.plaindoc.api.importer.RepositoryFolder;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * An element of an XML build file. Entities and document types are not followed.
 *
 * @param text its own text, stripped
 */
public record XmlElement(
    String name, int line, Map<String, String> attributes, String text, List<XmlElement> children) {
  private static final int DEEPEST = 200;

  /**
   * Reads the root of a file, which may be missing.
   *
   * @throws ManifestException if it is malformed
   */
  public static Optional<XmlElement> read(RepositoryFolder folder, String path) {
    return ManifestText.of(folder, path).map(text -> parse(folder.shown(path), text));
  }

  /**
   * Reads the root of a text.
   *
   * @throws ManifestException if it is malformed
   */
  public static XmlElement parse(String file, String xml) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    // Maven knows HTML's entities, which POMs use in the names of their developers.
    String plain = xml.replaceAll("&(?!(?:amp|lt|gt|quot|apos);)(?=[A-Za-z]\\w{1,8};)", "&amp;");
    try {
      XMLStreamReader in = factory.createXMLStreamReader(new StringReader(plain));
      while (!in.isStartElement()) {
        in.next();
      }
      XmlElement root = element(in, 0);
      while (in.hasNext()) {
        in.next();
      }
      return root;
    } catch (XMLStreamException malformed) {
      int line = malformed.getLocation() == null ? 1 : malformed.getLocation().getLineNumber();
      String cause = String.valueOf(malformed.getMessage()).replaceFirst("(?s).*Message: ", "");
      throw new ManifestException(file, Math.max(1, line), "not valid XML: " + cause);
    }
  }

  private static XmlElement element(XMLStreamReader in, int depth) throws XMLStreamException {
    if (depth > DEEPEST) {
      throw new XMLStreamException("it is nested too deeply", in.getLocation());
    }
    String name = in.getLocalName();
    int line = in.getLocation().getLineNumber();
    Map<String, String> attributes = new HashMap<>();
    for (int i = 0; i < in.getAttributeCount(); i++) {
      attributes.put(in.getAttributeLocalName(i), in.getAttributeValue(i));
    }
    StringBuilder text = new StringBuilder();
    List<XmlElement> children = new ArrayList<>();
    while (in.next() != XMLStreamConstants.END_ELEMENT) {
      if (in.isStartElement()) {
        children.add(element(in, depth + 1));
      } else if (in.isCharacters()) {
        text.append(in.getText());
      }
    }
    return new XmlElement(name, line, attributes, text.toString().strip(), children);
  }

  /** Returns the elements at a path such as {@code modules/module}, where a star is any name. */
  public List<XmlElement> all(String path) {
    Stream<XmlElement> found = Stream.of(this);
    for (String step : path.split("/", -1)) {
      found =
          found
              .flatMap(each -> each.children.stream())
              .filter(child -> step.equals("*") || child.name.equals(step));
    }
    return found.toList();
  }

  /** Returns the texts at a path. */
  public List<String> texts(String path) {
    return all(path).stream().map(XmlElement::text).toList();
  }

  /** Returns the first text at a path, or an empty string. */
  public String first(String path) {
    return texts(path).stream().findFirst().orElse("");
  }

  /** Returns an attribute, or an empty string. */
  public String attribute(String attribute) {
    return attributes.getOrDefault(attribute, "");
  }
}

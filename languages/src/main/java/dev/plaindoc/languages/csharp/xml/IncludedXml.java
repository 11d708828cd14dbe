package dev.plaindoc.languages.csharp.xml;

import dev.plaindoc.api.comment.CommentContext;
import dev.plaindoc.languages.prose.write.HtmlWriter;
import java.io.IOException;
import java.io.StringReader;
import java.util.HashMap;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import javax.xml.xpath.XPathFactoryConfigurationException;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** The XML files that the comments of one source include. No entity or other file is loaded. */
final class IncludedXml {
  private static final int DEEPEST = 100;

  private final CommentContext context;
  private final Map<String, Document> documents = new HashMap<>();

  /** There is nothing to include. The message says why. */
  static final class NotFound extends Exception {
    private static final long serialVersionUID = 1;

    NotFound(String reason, @Nullable Throwable cause) {
      super(reason, cause);
    }
  }

  IncludedXml(CommentContext context) {
    this.context = context;
  }

  /** Returns the XML that a path selects in a file. */
  String select(String file, String path) throws NotFound {
    StringBuilder xml = new StringBuilder();
    try {
      XPathFactory factory = XPathFactory.newDefaultInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      NodeList nodes =
          (NodeList) factory.newXPath().evaluate(path, document(file), XPathConstants.NODESET);
      for (int i = 0; i < nodes.getLength(); i++) {
        write(nodes.item(i), xml, 0);
      }
    } catch (XPathExpressionException | XPathFactoryConfigurationException failure) {
      throw new NotFound(path + " is no XPath", failure);
    }
    if (xml.isEmpty()) {
      throw new NotFound("nothing is at " + path, null);
    }
    return xml.toString();
  }

  private Document document(String file) throws NotFound {
    Document document = documents.get(file);
    if (document == null) {
      document =
          parse(
              context
                  .read(file)
                  .orElseThrow(
                      () -> new NotFound("there is no such file in the input folders", null)));
      documents.put(file, document);
    }
    return document;
  }

  private static Document parse(String text) throws NotFound {
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      DocumentBuilder builder = factory.newDocumentBuilder();
      // The default error handler would print to the console.
      builder.setErrorHandler(new DefaultHandler());
      return builder.parse(new InputSource(new StringReader(text)));
    } catch (ParserConfigurationException | SAXException | IOException failure) {
      throw new NotFound("it is not well formed: " + failure.getMessage(), failure);
    }
  }

  private static void write(Node node, StringBuilder xml, int depth) throws NotFound {
    if (depth > DEEPEST) {
      throw new NotFound("its elements are nested more than " + DEEPEST + " deep", null);
    }
    if (node.getNodeType() == Node.TEXT_NODE || node.getNodeType() == Node.CDATA_SECTION_NODE) {
      xml.append(HtmlWriter.escape(node.getNodeValue()));
    } else if (node.getNodeType() == Node.ELEMENT_NODE) {
      xml.append('<').append(node.getNodeName());
      NamedNodeMap attributes = node.getAttributes();
      for (int i = 0; i < attributes.getLength(); i++) {
        String value = HtmlWriter.escape(attributes.item(i).getNodeValue()).replace("\"", "&quot;");
        xml.append(' ')
            .append(attributes.item(i).getNodeName())
            .append("=\"")
            .append(value)
            .append('"');
      }
      xml.append(node.hasChildNodes() ? ">" : "/>");
      for (Node child = node.getFirstChild(); child != null; child = child.getNextSibling()) {
        write(child, xml, depth + 1);
      }
      xml.append(node.hasChildNodes() ? "</" + node.getNodeName() + ">" : "");
    }
  }
}

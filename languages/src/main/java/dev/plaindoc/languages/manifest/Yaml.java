package dev.plaindoc.languages.manifest;

import dev.plaindoc.api.importer.ManifestException;
import dev.plaindoc.api.importer.RepositoryFolder;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.nodes.Tag;

/** Reads YAML files. Tags are passed over, so nothing is constructed or run. */
public final class Yaml {
  private static final int DEEPEST = 100;

  private final String file;

  /** A node that aliases name is converted once. */
  private final IdentityHashMap<Node, Value> converted = new IdentityHashMap<>();

  private Yaml(String file) {
    this.file = file;
  }

  /**
   * Reads a file, which may be missing.
   *
   * @throws ManifestException if it is malformed
   */
  public static Value read(RepositoryFolder folder, String path) {
    return ManifestText.of(folder, path)
        .map(text -> parse(folder.shown(path), text))
        .orElse(Value.MISSING);
  }

  /**
   * Reads a text. A number is a string.
   *
   * @throws ManifestException if it is malformed
   */
  public static Value parse(String file, String text) {
    try {
      return new Compose(LoadSettings.builder().build())
          .composeString(text)
          .map(node -> new Yaml(file).value(node, "", 0))
          .orElse(Value.MISSING);
    } catch (MarkedYamlEngineException malformed) {
      throw new ManifestException(
          file, lineOf(malformed.getProblemMark()), "not valid YAML: " + malformed.getProblem());
    } catch (YamlEngineException malformed) {
      throw new ManifestException(file, 1, "not valid YAML: " + malformed.getMessage());
    }
  }

  private static int lineOf(Optional<Mark> mark) {
    return mark.map(Mark::getLine).orElse(0) + 1;
  }

  private Value value(Node node, String key, int depth) {
    int line = lineOf(node.getStartMark());
    if (depth > DEEPEST) {
      throw new ManifestException(file, line, "it is nested more than " + DEEPEST + " deep");
    }
    Value value = converted.get(node);
    if (value == null) {
      value = new Value(file, line, key, content(node, key, depth + 1));
      converted.put(node, value);
    }
    return value;
  }

  private Object content(Node node, String key, int depth) {
    if (node instanceof MappingNode mapping) {
      Map<String, Value> entries = new LinkedHashMap<>();
      for (NodeTuple entry : mapping.getValue()) {
        String name = entry.getKeyNode() instanceof ScalarNode scalar ? scalar.getValue() : "";
        entries.put(name, value(entry.getValueNode(), Value.child(key, name), depth));
      }
      return entries;
    }
    if (node instanceof SequenceNode sequence) {
      List<Value> items = new ArrayList<>();
      sequence
          .getValue()
          .forEach(item -> items.add(value(item, key + "[" + items.size() + "]", depth)));
      return items;
    }
    if (!(node instanceof ScalarNode scalar) || node.getTag().equals(Tag.NULL)) {
      return Value.NULL;
    }
    return node.getTag().equals(Tag.BOOL) ? Boolean.valueOf(scalar.getValue()) : scalar.getValue();
  }
}

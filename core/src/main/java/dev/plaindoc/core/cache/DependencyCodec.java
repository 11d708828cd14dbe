package dev.plaindoc.core.cache;

import dev.plaindoc.core.binary.ByteReader;
import dev.plaindoc.core.binary.ByteWriter;
import dev.plaindoc.core.source.NearbyFiles.Dependency;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Writes or reads the dependencies of one source after another. Neighbours share most of them, so
 * each is spelled out once and is a number afterwards.
 */
final class DependencyCodec {
  private final Map<String, Integer> readNumbers = new HashMap<>();
  private final Map<String, Integer> existenceNumbers = new HashMap<>();
  private final List<Dependency> known = new ArrayList<>();

  void write(List<Dependency> dependencies, ByteWriter out) {
    out.number(dependencies.size());
    for (Dependency dependency : dependencies) {
      int next = known.size();
      Map<String, Integer> numbers = dependency.read() ? readNumbers : existenceNumbers;
      int number = numbers.getOrDefault(dependency.location(), next);
      if (number == next || known.get(number).answer() != dependency.answer()) {
        number = next;
        numbers.put(dependency.location(), next);
        known.add(dependency);
      }
      out.number(number);
      if (number == next) {
        out.text(dependency.location()).number(dependency.read() ? 1 : 0).wide(dependency.answer());
        write(dependency.group(), out);
      }
    }
  }

  List<Dependency> read(ByteReader in) {
    List<Dependency> dependencies = new ArrayList<>(0);
    for (int left = in.number(); left > 0; left--) {
      int number = in.number();
      if (number == known.size()) {
        // A group is numbered before its members.
        known.add(new Dependency(in.text(), in.number() == 1, in.wide(), List.of()));
        Dependency head = known.get(number);
        known.set(number, new Dependency(head.location(), head.read(), head.answer(), read(in)));
      }
      dependencies.add(known.get(number));
    }
    return dependencies;
  }
}

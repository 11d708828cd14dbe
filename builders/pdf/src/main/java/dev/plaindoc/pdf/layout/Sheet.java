package dev.plaindoc.pdf.layout;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One finished page of the book, which does not know its number yet. */
public final class Sheet {
  /** A rectangle that can be clicked, in points from the sheet's lower left corner. */
  public record Hotspot(float left, float bottom, float right, float top, LinkTarget link) {}

  private final String heading;
  private final byte[] content;
  private final Map<String, Float> places;
  private final List<Hotspot> hotspots;

  Sheet(String heading, byte[] content, Map<String, Float> places, List<Hotspot> hotspots) {
    this.heading = heading;
    this.content = content;
    this.places = places;
    this.hotspots = hotspots;
  }

  /** Returns the number, from 1, of the sheet that each place is on. */
  public static Map<String, Integer> pageNumbers(List<Sheet> sheets) {
    Map<String, Integer> numbers = new HashMap<>();
    for (int i = 0; i < sheets.size(); i++) {
      for (String place : sheets.get(i).places.keySet()) {
        numbers.putIfAbsent(place, i + 1);
      }
    }
    return numbers;
  }

  /** Returns the running head. */
  public String heading() {
    return heading;
  }

  /** Returns the drawing instructions, deflated. */
  public byte[] content() {
    return content;
  }

  /** Returns how high up each place is. */
  public Map<String, Float> places() {
    return places;
  }

  /** Returns the links. */
  public List<Hotspot> hotspots() {
    return hotspots;
  }
}

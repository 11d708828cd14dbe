package dev.plaindoc.core.menu;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Fills a date into a pattern such as {@code Updated month day, year}. */
public final class Timestamps {
  private Timestamps() {}

  /** Uses today's date, or the day in UTC that {@code SOURCE_DATE_EPOCH} gives. */
  public static String format(String pattern) {
    return format(pattern, date(System.getenv("SOURCE_DATE_EPOCH")));
  }

  static LocalDate date(@Nullable String epochSeconds) {
    if (epochSeconds != null && epochSeconds.matches("-?\\d{1,12}")) {
      return LocalDate.ofInstant(
          Instant.ofEpochSecond(Long.parseLong(epochSeconds)), ZoneOffset.UTC);
    }
    return LocalDate.now(ZoneId.systemDefault());
  }

  static String format(String pattern, LocalDate date) {
    StringBuilder text = new StringBuilder();
    for (int at = 0; at < pattern.length(); ) {
      int end = at;
      while (end < pattern.length() && Character.isLetter(pattern.charAt(end))) {
        end++;
      }
      end = Math.max(end, at + 1);
      text.append(word(pattern.substring(at, end), date));
      at = end;
    }
    return text.toString();
  }

  private static String word(String word, LocalDate date) {
    String name = date.getMonth().name();
    String month = name.charAt(0) + name.substring(1).toLowerCase(Locale.ROOT);
    int day = date.getDayOfMonth();
    return switch (word.toLowerCase(Locale.ROOT)) {
      case "m" -> Integer.toString(date.getMonthValue());
      case "mm" -> twoDigits(date.getMonthValue());
      case "mon" -> month.substring(0, 3);
      case "month" -> month;
      case "d" -> Integer.toString(day);
      case "dd" -> twoDigits(day);
      case "day" -> day + ending(day);
      case "yy" -> twoDigits(date.getYear() % 100);
      case "yyyy", "year" -> Integer.toString(date.getYear());
      default -> word;
    };
  }

  private static String twoDigits(int number) {
    return (number < 10 ? "0" : "") + number;
  }

  private static String ending(int day) {
    return switch (day / 10 == 1 ? 0 : day % 10) {
      case 1 -> "st";
      case 2 -> "nd";
      case 3 -> "rd";
      default -> "th";
    };
  }
}

package dev.plaindoc.core.track;

import dev.plaindoc.core.binary.ByteReader;
import dev.plaindoc.core.binary.ByteWriter;
import dev.plaindoc.core.work.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The checksum of the answer to each question that the calls of a build asked. Immutable. */
public final class Answers {
  /** Nothing was asked. */
  public static final Answers NONE = new Answers(List.of(), null);

  private final List<Subject> subjects;

  /** See {@link Queries#model}; null if the answers were read from a file. */
  private final @Nullable Object model;

  @SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
  private record Subject(int number, int kind, String key, int bits, long[] checksums) {}

  private Answers(List<Subject> subjects, @Nullable Object model) {
    this.model = model;
    this.subjects = subjects;
  }

  /**
   * Takes the checksums.
   *
   * @param asked the {@link Reads#questions} of each call
   */
  public static Answers to(List<int[]> asked, Queries queries, Workers workers) {
    int[] masks = new int[queries.subjectCount()];
    for (int[] questions : asked) {
      for (int i = 0; i < questions.length; i += 2) {
        masks[questions[i]] |= questions[i + 1];
      }
    }
    int[] numbers = IntStream.range(0, masks.length).filter(each -> masks[each] != 0).toArray();
    Subject[] subjects = new Subject[numbers.length];
    workers.run(
        subjects.length,
        index -> {
          int number = numbers[index];
          int bits = masks[number];
          subjects[index] =
              new Subject(
                  number,
                  queries.kindOf(number),
                  queries.keyOf(number),
                  bits,
                  queries.checksums(number, bits));
        });
    return new Answers(Arrays.asList(subjects), queries.model);
  }

  /** Asks a later documentation the same questions. */
  public Changes compare(Queries queries, Workers workers) {
    int size = 0;
    for (Subject subject : subjects) {
      size = Math.max(size, subject.number + 1);
    }
    Changes changes = new Changes(size);
    List<Subject> open = new ArrayList<>(subjects);
    if (queries.model.equals(model)) {
      open.removeIf(subject -> !queries.isOfText(subject.kind));
    }
    workers.run(open.size(), index -> changes.note(open.get(index), queries));
    return changes;
  }

  /** Which answers differ in a later documentation, and what numbers it gives the subjects. */
  public static final class Changes {
    private final int[] changed;
    private final int[] numbers;
    private boolean renumbered;

    private Changes(int size) {
      changed = new int[size];
      numbers = new int[size];
    }

    private void note(Subject subject, Queries queries) {
      int number = queries.numberOf(subject.kind, subject.key);
      numbers[subject.number] = number;
      if (number != subject.number) {
        renumbered = true;
      }
      long[] now = number < 0 ? null : queries.checksums(number, subject.bits);
      int at = 0;
      for (int rest = subject.bits; rest != 0; rest &= rest - 1, at++) {
        if (now == null || now[at] != subject.checksums[at]) {
          changed[subject.number] |= Integer.lowestOneBit(rest);
        }
      }
    }

    /** Returns whether any of a call's questions has another answer. */
    public boolean affect(int[] questions) {
      for (int i = 0; i < questions.length; i += 2) {
        if ((questions[i + 1] & changed[questions[i]]) != 0) {
          return true;
        }
      }
      return false;
    }

    /** Returns unaffected questions as the later documentation numbers them. */
    public int[] renumber(int[] questions) {
      int[] moved = renumbered ? questions.clone() : questions;
      for (int i = 0; renumbered && i < moved.length; i += 2) {
        moved[i] = numbers[questions[i]];
      }
      return moved;
    }
  }

  /** Writes the checksums. */
  public void writeTo(ByteWriter out) {
    out.number(subjects.size());
    for (Subject subject : subjects) {
      out.number(subject.number).number(subject.kind).text(subject.key).number(subject.bits);
      for (long checksum : subject.checksums) {
        out.wide(checksum);
      }
    }
  }

  /** Reads what {@link #writeTo} wrote. */
  public static Answers read(ByteReader in) {
    List<Subject> subjects = new ArrayList<>();
    for (int left = in.number(); left > 0; left--) {
      int number = in.number();
      int kind = in.number();
      String key = in.text();
      int bits = in.number();
      long[] checksums = new long[Integer.bitCount(bits)];
      for (int i = 0; i < checksums.length; i++) {
        checksums[i] = in.wide();
      }
      subjects.add(new Subject(number, kind, key, bits, checksums));
    }
    return new Answers(subjects, null);
  }
}

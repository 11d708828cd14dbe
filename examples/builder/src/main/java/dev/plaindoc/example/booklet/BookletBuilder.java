package dev.plaindoc.example.booklet;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Outline;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.model.ResolvedTopic;
import dev.plaindoc.api.output.Build;
import dev.plaindoc.api.output.BuildContext;
import dev.plaindoc.api.output.OutputBuilder;
import java.io.IOException;
import java.util.List;

/** Lays out every page's outline in one PDF file: titles, signatures, relations and sections. */
public final class BookletBuilder implements OutputBuilder {
  @Override
  public String format() {
    return "Booklet";
  }

  @Override
  public Build begin(BuildContext context) {
    return new Build() {
      @Override
      public void end() throws IOException {
        try (Typesetter typesetter = new Typesetter()) {
          for (Page page : context.documentation().pages()) {
            typesetter.newPage();
            for (Outline.Section section : page.outline().sections()) {
              write(section, typesetter);
            }
          }
          context.stream("booklet.pdf", typesetter::save);
        }
      }
    };
  }

  private static void write(Outline.Section section, Typesetter typesetter) throws IOException {
    typesetter.paragraph(section.label(), section.level() == 1 ? 18 : 15);
    for (ResolvedTopic overload : section.overloads()) {
      typesetter.paragraph(overload.prototypeText(), 9);
    }
    for (Outline.Relation relation : section.relations()) {
      List<String> labels = relation.items().stream().map(Outline.Item::label).toList();
      typesetter.paragraph(relation.title() + " " + String.join(", ", labels), 9);
    }
    for (Markup block : section.body()) {
      boolean listed = block.kind() == Markup.Kind.DEFINITION_LIST;
      for (Markup part : listed ? block.children() : List.of(block)) {
        int size = part.kind() == Markup.Kind.HEADING ? 12 : 10;
        typesetter.paragraph(Markup.plainText(List.of(part)), size);
      }
    }
  }
}

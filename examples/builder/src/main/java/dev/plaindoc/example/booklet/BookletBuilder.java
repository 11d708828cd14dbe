package dev.plaindoc.example.booklet;

import dev.plaindoc.api.model.Markup;
import dev.plaindoc.api.model.Page;
import dev.plaindoc.api.model.Prototype;
import dev.plaindoc.api.model.Topic;
import dev.plaindoc.api.output.Build;
import dev.plaindoc.api.output.BuildContext;
import dev.plaindoc.api.output.OutputBuilder;
import java.io.IOException;
import java.util.List;

/** Writes every topic's title, prototype and text into one PDF file. */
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
            for (Topic topic : page.topics()) {
              write(topic, typesetter);
            }
          }
          context.stream("booklet.pdf", typesetter::save);
        }
      }
    };
  }

  private static void write(Topic topic, Typesetter typesetter) throws IOException {
    typesetter.paragraph(topic.title(), 15);
    typesetter.paragraph(topic.prototype().map(Prototype::text).orElse(""), 9);
    for (Markup block : topic.body()) {
      int size = block.kind() == Markup.Kind.HEADING ? 12 : 10;
      typesetter.paragraph(Markup.plainText(List.of(block)), size);
    }
  }
}

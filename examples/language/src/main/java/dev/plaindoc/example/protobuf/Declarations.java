package dev.plaindoc.example.protobuf;

import dev.plaindoc.api.language.Declaration;
import dev.plaindoc.api.language.DeclarationParser;
import dev.plaindoc.api.model.Tokens;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.BaseErrorListener;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Recognizer;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ParseTreeWalker;
import org.jspecify.annotations.Nullable;

/** Walks the tree of one file and reports what it declares. Comments are the engine's business. */
final class Declarations extends ProtoBaseListener {
  private final String source;
  private final DeclarationParser.Sink sink;
  private final List<String> scope = new ArrayList<>();

  private Declarations(String source, DeclarationParser.Sink sink) {
    this.source = source;
    this.sink = sink;
  }

  static void report(String path, Tokens tokens, DeclarationParser.Sink sink) {
    // ANTLR counts code points and Plaindoc counts chars, so an emoji must take two places.
    String text = tokens.source().replaceAll("[^\\x{0}-\\x{FFFF}]", "??");
    ProtoParser parser =
        new ProtoParser(new CommonTokenStream(new ProtoLexer(CharStreams.fromString(text))));
    parser.removeErrorListeners();
    parser.addErrorListener(new Warnings(sink));
    ParseTreeWalker.DEFAULT.walk(new Declarations(tokens.source(), sink), parser.file());
  }

  @Override
  public void enterPackageLine(ProtoParser.PackageLineContext line) {
    if (line.exception == null) {
      line.path().name().forEach(name -> scope.add(name.getText()));
      sink.scope(scope, line.start.getStartIndex(), source.length());
    }
  }

  @Override
  public void enterContainer(ProtoParser.ContainerContext container) {
    if (container.body != null) {
      String type =
          switch (container.kind.getText()) {
            case "enum" -> "Enumeration";
            case "service" -> "Interface";
            default -> "Class";
          };
      declare(type, container.name().start, container, container.name().stop);
      scope.add(container.name().getText());
    }
  }

  @Override
  public void exitContainer(ProtoParser.ContainerContext container) {
    if (container.body != null) {
      scope.remove(scope.size() - 1);
    }
  }

  @Override
  public void enterMethod(ProtoParser.MethodContext method) {
    if (method.exception == null) {
      declare("Function", method.name(0).start, method, method.close);
    }
  }

  @Override
  public void enterField(ProtoParser.FieldContext field) {
    if (field.exception == null) {
      declare("Variable", field.declared.start, field, field.number);
    }
  }

  @Override
  public void enterValue(ProtoParser.ValueContext value) {
    if (value.exception == null) {
      declare("Constant", value.start, value, value.number);
    }
  }

  private void declare(String type, Token name, ParserRuleContext whole, Token lastOfPrototype) {
    if (lastOfPrototype.getStartIndex() < 0) {
      return; // ANTLR made the token up to get past an error.
    }
    int start = whole.start.getStartIndex();
    int end = lastOfPrototype.getStopIndex() + 1;
    sink.declare(
        Declaration.builder(type, name.getText(), name.getStartIndex())
            .scope(scope)
            .span(start, whole.stop.getStopIndex() + 1)
            .prototype(source.substring(start, end).replaceAll("\\s+", " "))
            .build());
  }

  /** Turns ANTLR's complaints into warnings with a file and a line. */
  private static final class Warnings extends BaseErrorListener {
    private final DeclarationParser.Sink sink;

    Warnings(DeclarationParser.Sink sink) {
      this.sink = sink;
    }

    @Override
    public void syntaxError(
        Recognizer<?, ?> parser,
        Object token,
        int line,
        int column,
        String message,
        @Nullable RecognitionException cause) {
      sink.warn(((Token) token).getStartIndex(), message);
    }
  }
}

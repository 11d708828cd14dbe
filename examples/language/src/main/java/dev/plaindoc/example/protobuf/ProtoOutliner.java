package dev.plaindoc.example.protobuf;

import dev.plaindoc.api.language.DeclarationParser;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.example.protobuf.ProtoParser.ContainerContext;
import dev.plaindoc.example.protobuf.ProtoParser.MemberContext;
import dev.plaindoc.grammars.Outliner;
import dev.plaindoc.grammars.TerminalScanner;
import dev.plaindoc.grammars.TerminalTypes;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.Token;

/** Reports the declarations of one file. */
final class ProtoOutliner extends Outliner<ProtoParser> {
  private static final TerminalTypes TERMINALS = new TerminalTypes(ProtoParser.VOCABULARY);
  private static final Map<String, String> TOPIC_TYPES =
      Map.of("enum", "Enumeration", "service", "Interface");

  private final TerminalScanner scanner = new ProtoScanner(code);
  private List<String> filePackage = List.of();

  private ProtoOutliner(Tokens tokens, DeclarationParser.Sink sink) {
    super(tokens, sink, ProtoParser::new, TERMINALS);
  }

  static void parse(String path, Tokens tokens, DeclarationParser.Sink sink) {
    new ProtoOutliner(tokens, sink).file();
  }

  private void file() {
    read(0, code.count(), scanner, parser::member, member -> member(member, filePackage));
  }

  private void member(MemberContext member, List<String> scope) {
    if (member.field() != null) {
      String type = member.field().names.size() == 1 ? "Constant" : "Variable";
      declare(type, last(member.field().names), scope, member, member.field().number);
    } else if (member.method() != null) {
      declare("Function", member.method().name, scope, member, member.method().result);
    } else if (member.container() != null) {
      ContainerContext container = member.container();
      String type = TOPIC_TYPES.getOrDefault(container.kind.getText(), "Class");
      declare(type, container.name, scope, member, container.name);
      body(container.body, plus(scope, container.name.getText()));
    } else if (member.group() != null) {
      body(member.group().body, scope);
    } else if (member.packageLine() != null) {
      filePackage = words(member.packageLine().path());
      sink.scope(filePackage, code.end(to(member) - 1), code.start(code.count()));
    }
  }

  private void body(Token braces, List<String> scope) {
    readInside(from(braces), scanner, parser::member, member -> member(member, scope));
  }

  private void declare(
      String type, Token name, List<String> scope, MemberContext whole, Token lastShown) {
    sink.declare(
        declaration(type, from(name), scope, whole)
            .prototype(prototype(from(whole), to(lastShown)))
            .build());
  }
}

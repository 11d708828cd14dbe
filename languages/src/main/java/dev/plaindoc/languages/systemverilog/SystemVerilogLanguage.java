package dev.plaindoc.languages.systemverilog;

import dev.plaindoc.api.language.DeclarationParser;
import dev.plaindoc.api.language.Language;
import dev.plaindoc.api.language.LanguageModule;
import dev.plaindoc.api.language.Quote;
import dev.plaindoc.api.language.TokenHook;
import dev.plaindoc.api.language.TypeRules;
import dev.plaindoc.api.model.Tokens;
import dev.plaindoc.languages.signature.NotatedTypes;
import dev.plaindoc.languages.signature.Notation;
import java.util.Optional;
import java.util.function.Function;

/** SystemVerilog and Verilog, read without a preprocessor. */
public final class SystemVerilogLanguage implements LanguageModule {
  private static final String KEYWORDS =
      "alias always always_comb always_ff always_latch assert assign assume automatic begin bind"
          + " bit break byte case casex casez chandle checker class clocking const constraint"
          + " continue cover covergroup coverpoint default defparam disable do else end endcase"
          + " endchecker endclass endclocking endfunction endgenerate endgroup endinterface"
          + " endmodule endpackage endprogram endproperty endsequence endspecify endtask enum event"
          + " export extends extern final for foreach forever fork function generate genvar if"
          + " implements import initial inout input inside int integer interface join join_any"
          + " join_none local localparam logic longint modport module negedge new null output"
          + " package packed parameter posedge program property protected pure rand randc real"
          + " realtime ref reg repeat return sequence shortint shortreal signed specify static"
          + " string struct super task this time tri type typedef union unique unsigned var virtual"
          + " void wait while wire with";

  @Override
  public String name() {
    return "SystemVerilog";
  }

  @Override
  public void define(Language.Builder verilog) {
    verilog
        .extensions("sv", "svh", "v", "vh")
        .aliases("SV", "Verilog")
        .dialects("Doxygen")
        .memberOperator("::")
        .enumValues(Language.EnumValues.UNDER_PARENT)
        .parameterStyle(Language.ParameterStyle.TYPE_NAME)
        .ignoredPrefixes("", "`")
        .prototypeEnders("Class", ";")
        .prototypeEnders("Function", ";")
        .prototypeEnders("Variable", ";", "=")
        .lexicon(
            lexicon ->
                lexicon
                    .lineComments("//")
                    .blockComments("/*", "*/")
                    .wordCharacters("$")
                    .keywords(KEYWORDS.split(" "))
                    .quotes(
                        Quote.of("\"\"\"", "\"\"\"").withEscape('\\').asMultiline(),
                        Quote.of("\"", "\"").withEscape('\\')));
  }

  @Override
  public Optional<TokenHook> newTokenHook() {
    return Optional.of(new DirectiveHook());
  }

  @Override
  public Optional<DeclarationParser> parser(Language language) {
    return Optional.of(SystemVerilogOutliner::parse);
  }

  @Override
  public Optional<TypeRules> typeRules(Function<String, Tokens> tokenizer) {
    return Optional.of(
        new NotatedTypes(
            new Notation(Notation.Order.TYPE_FIRST)
                .primitives(
                    "bit byte chandle event int integer logic longint real reg shortint signed string time"
                        + " unsigned void wire")
                .modifiers(
                    "automatic const extern function inout input local localparam output parameter protected"
                        + " pure rand randc ref static task typedef var virtual")
                .ignored("interface")
                .optionalTypes()
                .passing("inout input output ref")
                .arguments('#'),
            tokenizer,
            TypeRules.Feature.NESTED_NAMESPACES));
  }
}

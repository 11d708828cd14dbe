// The declarations of Python. Brackets, expressions, indented blocks and other statements arrive as
// one terminal each, and END stands at the end of a logical line.
grammar Python;

tokens { WORD, NUMBER, STRING, OTHER, PARENS, BRACKETS, BRACES, DECORATOR, VALUE, BLOCK, STATEMENT, END }

statement
  : STATEMENT | ';' | importLine | alias | assignment | compound
  | decorators+=DECORATOR* (function | classDefinition)
  ;

importLine : ('from' module=VALUE)? 'import' names=VALUE end ;

alias : 'type' name=WORD BRACKETS? '=' value=VALUE end ;

assignment
  : targets+=WORD (',' targets+=WORD)* (':' type=VALUE)? ('=' chained+=WORD)* ('=' value=VALUE)? end
  ;

compound : ('if' | 'elif' | 'else' | 'try' | 'except' | 'finally' | 'with') VALUE? ':' body=BLOCK ;

function : 'async'? 'def' name=WORD BRACKETS? parameters=PARENS ('->' VALUE)? colon=':' body=BLOCK? ;

classDefinition : 'class' name=WORD BRACKETS? bases=PARENS? colon=':' body=BLOCK? ;

end : ';' | END | EOF ;

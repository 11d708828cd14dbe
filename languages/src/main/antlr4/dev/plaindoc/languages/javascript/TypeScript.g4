// The declarations of TypeScript and JavaScript. Brackets, types, expressions, decorators and other
// statements arrive as one terminal each, and END stands where a semicolon is implied. Any word can
// be a name, so the quoted ones arrive as WORD wherever they are not keywords.
grammar TypeScript;

tokens {
  WORD, NUMBER, STRING, OTHER, PARENS, BRACKETS, BRACES, ANGLES, TYPE, VALUE, DECORATOR, STATEMENT,
  END
}

statement
  : modifiers
    ( ';' | other=STATEMENT | defaultExport=VALUE | function | classDeclaration | enumDeclaration
    | alias | namespace | variables | assignment
    )
  ;

modifiers
  : DECORATOR*
    ( words+=('export' | 'default' | 'declare' | 'abstract' | 'async' | 'public' | 'protected'
      | 'private' | 'static' | 'readonly' | 'override' | 'accessor' | 'get' | 'set')
      DECORATOR*
    )*
  ;

function : 'function' '*'? name=WORD? signature (body=BRACES | end) ;

signature : ANGLES? parameters=PARENS (':' TYPE)? ;

classDeclaration
  : kind=('class' | 'interface') name=WORD? ANGLES?
    (('extends' | 'implements') parents+=VALUE (',' parents+=VALUE)*)*
    body=BRACES
  ;

enumDeclaration : 'const'? 'enum' name=WORD body=BRACES ;

alias : 'type' name=WORD ANGLES? '=' type=TYPE end ;

namespace : ('namespace' | 'module') (STRING | path) (body=BRACES | end) | 'global' body=BRACES ;

variables : kind=('var' | 'let' | 'const') variable (',' variable)* end ;

variable : (name=WORD | BRACES | BRACKETS) '!'? (':' TYPE)? ('=' value=VALUE)? ;

assignment : path '=' value=VALUE end ;

path : WORD ('.' WORD)* ;

// A member of a class, an interface or an enum, or a parameter.
member
  : modifiers
    ( ';' | ',' | BRACES
    | '*'? (key ('?' | '!')? (method | field) | method)
    )
  ;

method : signature (body=BRACES | separator) ;

field : (':' TYPE)? ('=' value=VALUE)? separator ;

// A member of an object literal.
property
  : modifiers ('...' VALUE | '*'? key (signature body=BRACES | ':' value=VALUE)?) (',' | EOF)
  ;

key : '#'? WORD | STRING | NUMBER | BRACKETS ;

separator : ',' | end ;

end : ';' | END | EOF ;

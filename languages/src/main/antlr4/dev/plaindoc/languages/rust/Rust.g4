// The items of Rust. Brackets, attributes, where clauses and values arrive as one terminal each. A
// contextual keyword arrives as WORD where it is a name.
grammar Rust;

tokens {
  WORD, NUMBER, STRING, OTHER, PARENS, BRACKETS, BRACES,
  ANGLES, ATTRIBUTE, INNER_ATTRIBUTE, VISIBILITY, LIFETIME, WHERE, VALUE, USE_TREE
}

item
  : INNER_ATTRIBUTE
  | head
    ( ';' | useLine | externCrate | module | macroDefinition | macroCall | branch | structure | enumeration
    | qualifiers (function | value | alias | trait | implementation | foreign=BRACES)
    )
  ;

head : attributes+=ATTRIBUTE* VISIBILITY? ;

// A constant's keyword counts as the last of these.
qualifiers : ('default' | 'const' | 'static' | 'mut' | 'async' | 'unsafe' | 'safe' | 'auto' | 'extern' STRING?)* ;

useLine : 'use' USE_TREE ';' ;

externCrate : 'extern' 'crate' name=WORD ('as' renamed=WORD)? ';' ;

module : 'mod' name=WORD (body=BRACES | ';') ;

macroDefinition : 'macro_rules' '!' name=WORD group | 'macro' name=WORD PARENS? BRACES ;

macroCall : '::'? WORD ('::' WORD)* '!' group ;

// What the cfg_if macro holds.
branch : ('else' 'if'? | 'if') condition=ATTRIBUTE? body=BRACES ;

// The form with a colon is that of the bitflags macro, whose body holds constants.
structure
  : ('struct' | 'union') name=WORD ANGLES?
    (PARENS? WHERE? ';' | WHERE? fields=BRACES | ':' type flags=BRACES)
  ;

enumeration : 'enum' name=WORD ANGLES? WHERE? body=BRACES ;

function : 'fn' name=WORD ANGLES? PARENS ('->' type)? WHERE? (body=BRACES | ';') ;

value : name=WORD (':' type)? VALUE? ';' ;

alias : 'type' name=WORD ANGLES? (':' type)? WHERE? ('=' type WHERE?)? ';' ;

trait : 'trait' name=WORD ANGLES? (':' bounds=type?)? WHERE? (body=BRACES | '=' type WHERE? ';') ;

implementation : 'impl' ANGLES? (negative='!'? implemented=type 'for')? subject=type WHERE? body=BRACES ;

field : head name=WORD ':' type VALUE? (',' | EOF) ;

position : head type (',' | EOF) ;

variant : head name=WORD (PARENS | fields=BRACES)? VALUE? (',' | EOF) ;

type : parts+=typePart (('+' | '->') parts+=typePart?)* ;

typePart
  : LIFETIME
  | ( '&' LIFETIME? | '*' | '?' | '~' | 'mut' | 'const' | 'async' | 'impl' | 'dyn' | 'unsafe'
    | 'extern' STRING? | 'for' ANGLES
    )*
    (path | PARENS | BRACKETS | '!' | 'fn' PARENS | 'use' ANGLES)
  ;

path : (ANGLES? '::')? names+=WORD (ANGLES | '::' (ANGLES | names+=WORD))* (PARENS | '!' (PARENS | BRACKETS))? ;

group : BRACES | PARENS | BRACKETS ;

// The declarations of Swift. Brackets, attributes, where clauses and values arrive as one terminal
// each, and END stands where a line ends a declaration. A contextual keyword arrives as WORD where
// it is a name.
grammar Swift;

tokens {
  WORD, NUMBER, STRING, OTHER, PARENS, BRACKETS, BRACES, END,
  ANGLES, ATTRIBUTE, MODIFIER, EFFECT, WHERE, VALUE, CONDITION, STATEMENT
}

member
  : modifiers
    ( CONDITION
    | ( importLine | nominal | extension | function | variables | cases | alias | operator
      | 'deinit' BRACES? | STATEMENT
      )?
      (';' | END | EOF)
    )
  ;

modifiers : (words+=MODIFIER | attributes+=ATTRIBUTE)* ;

importLine
  : 'import' ('class' | 'struct' | 'enum' | 'protocol' | 'typealias' | 'func' | 'let' | 'var')? WORD ('.' WORD)*
  ;

nominal : kind=('class' | 'struct' | 'enum' | 'protocol' | 'actor') name=WORD ANGLES? parents? WHERE? body=BRACES ;

extension : 'extension' subject=typePart parents? WHERE? body=BRACES ;

parents : ':' type (',' type)* ;

function
  : (('func' | 'macro') name=WORD | name=('init' | 'subscript') ('?' | '!')?)
    ANGLES? parameters=PARENS EFFECT* ('->' type)? VALUE? WHERE? body=BRACES?
  ;

variables : kind=('let' | 'var') binding (',' binding)* ;

binding : name=(WORD | PARENS) (':' type)? value=VALUE? accessors=BRACES? ;

cases : 'case' enumCase (',' enumCase)* ;

enumCase : name=WORD PARENS? VALUE? ;

alias : ('typealias' | 'associatedtype') name=WORD ANGLES? parents? ('=' type)? WHERE? ;

operator : 'operator' name=WORD (':' WORD)? | 'precedencegroup' name=WORD BRACES ;

type : parts+=typePart (('->' | '&') parts+=typePart)* ;

typePart
  : (ATTRIBUTE | MODIFIER | suppressed='~')* (names+=WORD | PARENS | BRACKETS)
    (ANGLES | '?' | '!' | '...' | EFFECT | '.' names+=WORD)*
  ;

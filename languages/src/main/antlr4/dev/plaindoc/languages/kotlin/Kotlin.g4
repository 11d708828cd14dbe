// The declarations of Kotlin. Brackets, annotations, receivers and values arrive as one terminal
// each, and END stands where a line ends a declaration. A soft keyword arrives as WORD where it is
// a name.
grammar Kotlin;

tokens {
  WORD, NUMBER, STRING, OTHER, PARENS, BRACKETS, BRACES, END,
  ANGLES, ANNOTATION, FILE_ANNOTATION, MODIFIER, RECEIVER, VALUE, DELEGATE, STATEMENT
}

member
  : FILE_ANNOTATION
  | modifiers
    (packageLine | importLine | classifier | function | property | alias | constructor | 'init' BRACES | STATEMENT)?
    (';' | END | EOF)
  ;

modifiers : (words+=MODIFIER | annotations+=ANNOTATION)* ;

packageLine : 'package' qualifiedName ;

importLine : 'import' qualifiedName (all='.*' | 'as' renamed=WORD)? ;

classifier
  : kind=('class' | 'interface' | 'object') name=WORD? ANGLES? (modifiers 'constructor')? parameters=PARENS?
    (':' parents+=supertype (',' parents+=supertype)*)? constraints? body=BRACES?
  ;

supertype : type PARENS? DELEGATE? ;

function : 'fun' ANGLES? RECEIVER? name=WORD PARENS (':' type)? constraints? body=(BRACES | VALUE)? ;

constructor : name='constructor' parameters=PARENS (':' WORD PARENS)? BRACES? ;

property : ('val' | 'var') ANGLES? RECEIVER? name=WORD (':' type)? constraints? value=(VALUE | DELEGATE)? accessor* ;

accessor : modifiers (('get' | 'set') (PARENS (':' type)? (BRACES | VALUE))? | 'field' (':' type)? VALUE?) ;

alias : 'typealias' name=WORD ANGLES? '=' type ;

constraints : 'where' ANNOTATION* WORD ':' type (',' ANNOTATION* WORD ':' type)* ;

parameter : modifiers kind=('val' | 'var')? name=WORD ':' type VALUE? (',' | EOF) ;

enumEntry : modifiers name=WORD PARENS? BRACES? (',' | EOF) ;

type : parts+=typePart (('->' | '&') parts+=typePart)* ;

typePart : (ANNOTATION | MODIFIER)* (names+=WORD | PARENS) (ANGLES | '?' | '.' (names+=WORD | PARENS))* ;

qualifiedName : names+=WORD ('.' names+=WORD)* ;

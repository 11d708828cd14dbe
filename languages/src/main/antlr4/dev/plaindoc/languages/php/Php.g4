// The declarations of PHP. Brackets, attributes, values and names with backslashes arrive as one
// terminal each, and so does a statement that declares nothing. Keywords arrive in lower case, and
// as WORD where they are names.
grammar Php;

tokens {
  WORD, NUMBER, STRING, OTHER, PARENS, BRACKETS, BRACES, END,
  VARIABLE, ATTRIBUTE, MODIFIER, VALUE, USE_LIST, STATEMENT
}

statement
  : modifiers (namespace | 'use' USE_LIST end | classLike | function | constants end | STATEMENT | end)
  ;

member : modifiers (traitUse | function | constants ';' | enumCase | properties | ';') ;

modifiers : (words+=MODIFIER | attributes+=ATTRIBUTE)* ;

namespace : 'namespace' name=WORD? (body=BRACES | end) ;

classLike
  : kind=('class' | 'interface' | 'trait' | 'enum') name=WORD (':' WORD)?
    (('extends' | 'implements') parents+=WORD (',' parents+=WORD)*)* body=BRACES
  ;

traitUse : 'use' traits+=WORD (',' traits+=WORD)* (';' | BRACES) ;

function : 'function' '&'? name=WORD parameters=PARENS (':' type)? (BRACES | ';') ;

constants : 'const' (type constant | constant) (',' constant)* ;

constant : name=WORD VALUE ;

enumCase : 'case' name=WORD VALUE? ';' ;

// The braces hold the hooks of a property.
properties : type? property (',' property)* (';' | BRACES) ;

property : name=VARIABLE VALUE? ;

parameter : modifiers type? '&'? '...'? name=VARIABLE VALUE? BRACES? (',' | EOF) ;

type : '?'? (WORD | PARENS) (('|' | '&') (WORD | PARENS))* ;

// END is the tag that closes a stretch of PHP.
end : ';' | END ;

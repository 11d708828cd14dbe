// The declarations of C#. Brackets, initialisers, expression bodies, constraints and top-level
// statements arrive as one terminal each. A contextual keyword arrives as WORD where it is a name.
grammar CSharp;

tokens {
  WORD, NUMBER, STRING, OTHER, PARENS, BRACKETS, BRACES, ANGLES, VALUE, ARROW_BODY, CONSTRAINTS,
  OPERATOR, STATEMENT
}

member
  : STATEMENT
  | modifiers
    ( ';' | usingLine | namespaceDeclaration | typeDeclaration | extensionBlock | conversion
    | finalizer | feature
    )
  ;

modifiers
  : attributes+=BRACKETS*
    words+=('public' | 'protected' | 'internal' | 'private' | 'file' | 'static' | 'abstract'
      | 'sealed' | 'virtual' | 'override' | 'new' | 'readonly' | 'const' | 'volatile' | 'extern'
      | 'unsafe' | 'fixed' | 'async' | 'partial' | 'required' | 'ref' | 'event' | 'delegate'
      | 'global')*
  ;

usingLine : 'using' ('static' | 'unsafe')* name alias=VALUE? ';' ;

namespaceDeclaration : 'namespace' name (body=BRACES | ';') ;

typeDeclaration
  : (isRecord='record' ('class' | 'struct')? | 'class' | 'struct' | 'interface' | 'enum')
    declared=name components=PARENS? (':' parents+=name PARENS? (',' parents+=name)*)? CONSTRAINTS?
    (body=BRACES | ';')
  ;

extensionBlock : 'extension' ANGLES? PARENS CONSTRAINTS? body=BRACES ;

conversion : ('implicit' | 'explicit') name signature ;

finalizer : '~' WORD signature ;

// A constructor has only what would be a method's type.
feature : type (signature | name (signature | BRACKETS? (property | variables))) ;

signature : parameters=PARENS CONSTRAINTS? (':' WORD PARENS)? (BRACES | ARROW_BODY? ';') ;

property : accessors=BRACES (VALUE ';')? | ARROW_BODY ';' ;

variables : value=VALUE? (',' others+=WORD BRACKETS? VALUE?)* ';' ;

enumValue : modifiers WORD value=VALUE? (',' | EOF) ;

parameter : modifiers type name VALUE? (',' | EOF) ;

type : (name | PARENS | 'delegate*' WORD? BRACKETS? ANGLES) ('?' | '*' | BRACKETS)* ;

name : (WORD ANGLES? ('.' | '::'))* (simple=WORD ANGLES? | operator=OPERATOR) ;

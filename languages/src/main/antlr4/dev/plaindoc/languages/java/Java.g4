// Java's declarations. Brackets, initialisers and annotations arrive as one terminal each. A
// contextual keyword arrives as WORD where it is a name.
grammar Java;

tokens { WORD, NUMBER, STRING, OTHER, PARENS, BRACKETS, BRACES, ANGLES, VALUE, ANNOTATION }

member
  : modifiers
    (';' | BRACES | packageLine | importLine | moduleDeclaration | typeDeclaration | feature)
  ;

modifiers
  : ( words+=('public' | 'protected' | 'private' | 'static' | 'final' | 'abstract' | 'default'
      | 'native' | 'synchronized' | 'transient' | 'volatile' | 'strictfp' | 'sealed' | 'non-sealed')
    | annotations+=ANNOTATION
    )*
  ;

packageLine : 'package' qualifiedName ';' ;

importLine : 'import' ('static' | wholeModule='module')? qualifiedName all='.*'? ';' ;

moduleDeclaration : 'open'? 'module' qualifiedName BRACES ;

typeDeclaration
  : kind=('class' | 'interface' | '@interface' | 'enum' | 'record') name=WORD ANGLES? components=PARENS?
    (('extends' | 'implements') parents+=annotatedType (',' parents+=annotatedType)*)*
    ('permits' type (',' type)*)?
    body=BRACES
  ;

// A constructor has only what would be a method's type; a record's may lack parameters too.
feature : (ANGLES ANNOTATION*)? type (BRACES | signature | name=WORD signature | variables) ;

signature
  : PARENS BRACKETS* ('throws' annotatedType (',' annotatedType)*)?
    (BRACES | VALUE? ';')
  ;

variables : variable (',' variable)* ';' ;

variable : WORD BRACKETS* value=VALUE? ;

enumConstant : modifiers name=WORD PARENS? BRACES? (',' | EOF) | ',' ;

recordComponent : modifiers type '...'? name=WORD (',' | EOF) ;

// The annotations before a type count as modifiers, or else are listed here.
annotatedType : ANNOTATION* type ;

type : names+=WORD (ANGLES | BRACKETS | ANNOTATION | '.' ANNOTATION* names+=WORD)* ;

qualifiedName : WORD ('.' WORD)* ;

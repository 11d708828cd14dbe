// The declarations of ActionScript 2 and 3. Brackets, initialisers and other statements arrive as
// one terminal each, and END stands where a semicolon is implied.
grammar ActionScript;

tokens { WORD, NUMBER, STRING, OTHER, PARENS, BRACKETS, BRACES, ANGLES, VALUE, STATEMENT, END }

member : STATEMENT | importLine | packageBlock | metadata+=BRACKETS* definition ;

importLine : 'import' path ('.' all='*')? end ;

packageBlock : 'package' path? body=BRACES ;

// Attributes are plain words, as any namespace can be one; CONFIG::debug is a condition.
definition
  : (attributes+=WORD | '::')* (';' | block=BRACES | typeDeclaration | function | variables)
  ;

typeDeclaration
  : kind=('class' | 'interface') name=path
    (('extends' | 'implements') parents+=path (',' parents+=path)*)*
    body=BRACES
  ;

function : 'function' (accessor=('get' | 'set'))? name=WORD PARENS type? (BRACES | end) ;

variables : kind=('var' | 'const' | 'namespace') variable (',' variable)* end ;

variable : name=WORD type? ('=' value=VALUE)? ;

type : ':' ('*' | path ('.' ANGLES)?) ;

path : WORD ('.' WORD)* ;

end : ';' | END | EOF ;

// The declarations of Perl 5. Brackets, qualified names, values and other statements arrive as one
// terminal each.
grammar Perl;

tokens { WORD, NUMBER, STRING, OTHER, PARENS, BRACKETS, BRACES, NAME, VARIABLE, ATTRIBUTES, VALUE, STATEMENT }

statement
  : other=STATEMENT | block=BRACES | ';' | packageStatement | subroutine | variables | inheritance
  | constants | attribute
  ;

packageStatement : ('package' | 'class') name=NAME VALUE? attributes=ATTRIBUTES? (body=BRACES | end) ;

subroutine
  : lexical=('my' | 'our' | 'state')? 'async'? ('sub' | 'method') name=NAME (PARENS | ATTRIBUTES)*
    (body=BRACES | end)
  ;

variables : ('my' | 'our' | 'state' | 'field' | 'Readonly') NAME? names=(VARIABLE | PARENS) value=VALUE? end ;

inheritance : ('base' | 'extends') names=VALUE? end ;

constants : 'constant' names=VALUE? end ;

attribute : 'has' names=VALUE end ;

end : ';' | EOF ;

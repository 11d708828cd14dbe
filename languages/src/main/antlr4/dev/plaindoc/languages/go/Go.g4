// The declarations of Go. Brackets and values arrive as one terminal each, and END stands where Go
// inserts a semicolon.
grammar Go;

tokens { WORD, NUMBER, STRING, OTHER, PARENS, BRACKETS, BRACES, VALUE, END }

declaration
  : ( 'package' packageName=WORD
    | 'import' (group=PARENS | importSpecification)
    | ('const' | 'var') (group=PARENS | valueSpecification)
    | 'type' (group=PARENS | typeSpecification)
    | function
    )?
    end
  ;

// The lines of a group or a body.
importLine : importSpecification? end ;
valueLine : valueSpecification? end ;
typeLine : typeSpecification? end ;
fieldLine : ((names+=WORD ',')* type STRING?)? end ;

importSpecification : alias=(WORD | '.')? path=STRING ;

valueSpecification : names+=WORD (',' names+=WORD)* type? ('=' value=VALUE)? ;

typeSpecification : name=WORD type? ('=' type)? ;

function : 'func' receiver=PARENS? name=WORD BRACKETS? PARENS type? body=BRACES? ;

// The order of a type's parts does not matter here, only where they stop.
type
  : (WORD | '.' | '*' | '~' | '|' | '<-' | 'func' | BRACKETS | PARENS | ('struct' | 'interface') BRACES)+
  ;

end : ';' | END | EOF ;

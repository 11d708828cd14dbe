// The definitions of Ruby. A body with its closing keyword, a value, a method's name and a
// statement that defines nothing arrive as one terminal each, and END stands where a line ends.
grammar Ruby;

tokens {
  WORD, NUMBER, STRING, OTHER, PARENS, BRACKETS, BRACES, END,
  DIRECTIVE, ARGUMENTS, PARAMETERS, BODY, VALUE, BRANCHES, STATEMENT
}

// A directive is a call that declares, such as attr_reader or private. Each applies to what follows.
member
  : directives+=DIRECTIVE* (method | namespace | singleton | constant | alias | ARGUMENTS | BRANCHES | STATEMENT)?
    (';' | END | EOF)
  ;

method : 'def' (receiver=WORD '.')? name=WORD parameters=(PARENS | PARAMETERS)? (BODY | VALUE) STATEMENT? ;

namespace : kind=('class' | 'module') path ('<' parent=VALUE)? body=BODY STATEMENT? ;

singleton : 'class' '<<' subject=VALUE body=BODY STATEMENT? ;

constant : path '=' value=VALUE ;

alias : 'alias' name=WORD original=WORD STATEMENT? ;

path : root='::'? names+=WORD ('::' names+=WORD)* ;

// The tokens that the tokenizer gives for Java, as ANTLR generates a lexer for them.
lexer grammar GeneratedLexer;

KEYWORD
    : 'abstract' | 'assert' | 'boolean' | 'break' | 'byte' | 'case' | 'catch' | 'char' | 'class'
    | 'const' | 'continue' | 'default' | 'do' | 'double' | 'else' | 'enum' | 'extends' | 'false'
    | 'final' | 'finally' | 'float' | 'for' | 'goto' | 'if' | 'implements' | 'import'
    | 'instanceof' | 'int' | 'interface' | 'long' | 'native' | 'new' | 'null' | 'package'
    | 'private' | 'protected' | 'public' | 'return' | 'short' | 'static' | 'strictfp' | 'super'
    | 'switch' | 'synchronized' | 'this' | 'throw' | 'throws' | 'transient' | 'true' | 'try'
    | 'void' | 'volatile' | 'while'
    ;

WORD          : [a-zA-Z_$] [a-zA-Z0-9_$]* ;
NUMBER        : [0-9] ([a-zA-Z0-9_] | '.' [0-9] | [eE] [+-] [0-9])* ;
TEXT_BLOCK    : '"""' ('\\' . | ~'\\')*? '"""' ;
STRING        : '"' ('\\' . | ~["\\\n])* '"' | '\'' ('\\' . | ~['\\\n])+ '\'' ;
LINE_COMMENT  : '//' ~'\n'* ;
// Spelt without a non-greedy loop, which would keep ANTLR from caching its states.
BLOCK_COMMENT : '/*' (~'*' | '*'+ ~[*/])* '*'+ '/' ;
SPACE         : [ \t\n\f]+ -> skip ;
SYMBOL        : . ;

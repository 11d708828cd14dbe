// The declarations of Protocol Buffers. Brackets arrive as one terminal each, with all they hold.
grammar Proto;

tokens { WORD, NUMBER, STRING, OTHER, PARENS, BRACKETS, BRACES, ANGLES, SETTING }

member : packageLine | container | group | method | field | SETTING | ';' ;

packageLine : 'package' path ';' ;

container : kind=('message' | 'enum' | 'service') name=WORD body=BRACES ;

group : ('oneof' | 'extend') path body=BRACES ;

method : 'rpc' name=WORD PARENS 'returns' result=PARENS (BRACES | ';') ;

// The value of an enum is a field without a type.
field : (names+=WORD | '.' | ANGLES)+ '=' '-'? number=NUMBER BRACKETS? ';' ;

path : '.'? WORD ('.' WORD)* ;

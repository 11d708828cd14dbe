// The declarations of Protocol Buffers. Options and other settings are passed over.
grammar Proto;

file : element* EOF ;

element : packageLine | setting | container | group | method | field | value | ';' ;

packageLine : 'package' path ';' ;

setting
  : ('syntax' | 'edition' | 'import' | 'option' | 'reserved' | 'extensions') (~(';' | '{' | '}') | block)* ';'
  ;

container : kind=('message' | 'enum' | 'service') name body='{' element* '}' ;

group : ('oneof' | 'extend') path '{' element* '}' ;

method : 'rpc' name '(' name? path ')' 'returns' '(' name? path close=')' (block | ';') ;

field : name? (path | name '<' path ',' path '>') declared=name '=' number=NUMBER settings? ';' ;

value : name '=' number=NUMBER settings? ';' ;

settings : '[' (~('[' | ']') | settings)* ']' ;

block : '{' (~('{' | '}') | block)* '}' ;

path : '.'? name ('.' name)* ;

name
  : WORD | 'package' | 'syntax' | 'edition' | 'import' | 'option' | 'reserved' | 'extensions'
  | 'message' | 'enum' | 'service' | 'oneof' | 'extend' | 'rpc' | 'returns'
  ;

WORD : [A-Za-z_] [A-Za-z0-9_]* ;
NUMBER : '-'? [0-9] [0-9A-Za-z]* ;
STRING : '"' ('\\' . | ~["\\\n])* '"' | '\'' ('\\' . | ~['\\\n])* '\'' ;
COMMENT : ('//' ~'\n'* | '/*' .*? '*/') -> skip ;
SPACE : [ \t\n]+ -> skip ;
OTHER : . ;

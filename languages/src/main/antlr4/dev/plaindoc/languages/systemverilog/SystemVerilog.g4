// The declarations of SystemVerilog. Brackets, values, macro calls and other statements arrive as
// one terminal each, and so does a BLOCK: all that stands between a head and its end keyword.
grammar SystemVerilog;

tokens {
  WORD, NUMBER, STRING, OTHER, PARENS, BRACKETS, BRACES, PARAMETERS, MACRO, QUALIFIER, VALUE, BLOCK,
  CLOSER, STATEMENT,
  LIFETIME  // a qualifier after the keyword or the type, such as automatic
}

member
  : STATEMENT
  | ';'
  | qualifiers+=QUALIFIER* (importLine | container | routine | namedBlock | variables)
  ;

importLine : 'import' importItem (',' importItem)* ';' ;

importItem : (WORD | MACRO) '::' (WORD | all='*') ;

container
  : kind=('class' | 'interface' | 'module' | 'macromodule' | 'package' | 'program' | 'checker')
    LIFETIME? name=(WORD | MACRO) importLine* PARAMETERS? PARENS?
    (('extends' | 'implements') parents+=parts (',' parents+=parts)*)*
    semicolon=';' block?
  ;

routine : ('function' | 'task') parts semicolon=';' block? ;

namedBlock
  : kind=('constraint' | 'covergroup' | 'property' | 'sequence' | 'clocking' | 'modport' | 'let')
    parts VALUE? (',' parts)* (BRACES | ';' block?)
  ;

variables : declarator (',' declarator)* ';' ;

declarator : parts (body=BRACES parts)? value=VALUE? ;

enumerator : name=WORD BRACKETS? value=VALUE? (',' | EOF) | STATEMENT | ',' ;

// A type and a name, or several; the last word is the declared one.
parts : (words+=WORD | MACRO | '::' | '.' | '@' | PARAMETERS | PARENS | BRACKETS | LIFETIME)+ ;

block : body=BLOCK CLOSER? ;

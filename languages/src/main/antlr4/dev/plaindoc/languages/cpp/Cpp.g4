// The declarations of C and C++, as written and not preprocessed. Without the macros and types of
// the headers, a declaration is a row of names of which the last is the declared one.
grammar Cpp;

tokens {
  WORD, NUMBER, STRING, OTHER, PARENS, BRACKETS, BRACES,
  NAME,          // a whole name: a::b<c>::~d, operator+, decltype(e)
  ATTRIBUTE,     // [[a]], __attribute__((b)), or a macro call inside a declaration
  PREFIX,        // an attribute among the first words of a member
  TEMPLATE,      // template<...> with its requires clause
  GROUP,         // the (*name) of a pointer to a function or an array
  TAIL,          // what follows parameters: const, noexcept, -> type
  COLON_PART,    // member initialisers, or the width of a bit field
  VALUE,         // = value, or {value}
  PARENT,        // a base class with its access
  ACCESS,        // public:
  STATEMENT      // a macro call or an assertion that declares nothing
}

// Names and attributes arrive as WORD and PREFIX until something else has come, which saves looking
// ahead for the last of them.
member
  : access=ACCESS
  | STATEMENT
  | specifiers+=(WORD | PREFIX | TEMPLATE | STRING)*
    (namespace=namespaceBlock | using=usingLine | type=typeDefinition? rest=declarators)
  ;

namespaceBlock : 'namespace' (names+=NAME | ATTRIBUTE)* (body=BRACES | alias=VALUE ';') ;

usingLine : 'using' all='namespace'? (names+=NAME | ATTRIBUTE | ',' | '...')+ value=VALUE? ';' ;

typeDefinition
  : kind=('class' | 'struct' | 'union' | 'enum') (names+=NAME | ATTRIBUTE)*
    (':' parents+=PARENT (',' parents+=PARENT)*)?
    body=BRACES
  ;

declarators : items+=declarator (',' items+=declarator)* (';' | body=BRACES | EOF) ;

declarator
  : (names+=NAME | ATTRIBUTE | '*' | '&' | '^' | '...')* group=GROUP? (BRACKETS ATTRIBUTE*)*
    (parameters=PARENS TAIL?)? colon=COLON_PART? value=VALUE?
  ;

enumerator : name=NAME ATTRIBUTE* value=VALUE? (',' | EOF) | STATEMENT | ',' ;

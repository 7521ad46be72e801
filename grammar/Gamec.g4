// The gamec language. docs/language.md says what each part means.
//
// Operators are lists and not left recursion: a process parses a few dozen lines and exits, so the
// parser is always cold, and short lookahead keeps it cheap.
grammar Gamec;

file : declaration* EOF ;

declaration
  : 'import' (name | STRING) ';'                                          # importDeclaration
  | 'let' name '=' expr ';'                                               # constantDeclaration
  | 'shape' name '{' (STRING+ | link (',' link)*) '}'                     # shapeDeclaration
  | kind=('board' | 'game') name parameters? (('on' | '=') name arguments?)? (block | ';')
                                                                          # rulesDeclaration
  ;

link : name '(' name ',' name ')' ;
parameters : '(' (parameter (',' parameter)*)? ')' ;
parameter : name ':' name ('=' expr)? ;
arguments : '(' (argument (',' argument)*)? ')' ;
argument : (name ':')? expr ;

block : '{' statement* '}' ;

statement
  : 'positions' cells clauses? ('named' expr)? ';'                        # positions
  | 'wrap' expr (',' expr)* ';'                                           # wrap
  | 'layout' name ';'                                                     # layout
  | kind=('let' | 'region' | 'relation') name '=' expr ';'                # definition
  | 'assert' expr ',' expr ';'                                            # assertion
  | branch                                                                # conditional
  | player (wins='wins' 'by' expr | cells) ';'                            # winsOrStones
  | 'dual' 'white' 'by' expr ';'                                          # dual
  | 'turns' turns ('then' turns)? ';'                                     # turnOrder
  | 'first' 'move' 'in' expr ';'                                          # firstMove
  | 'depth' ('full' | expr) ';'                                           # depth
  ;

branch : 'if' expr block ('else' (branch | block))? ;
player : 'black' | 'white' ;
cells : atom (','? atom)* ;
turns : turn (',' turn)* ;
turn : player ('*' atom)? ;
clauses : 'for' binding (',' binding)* ('where' expr)? ;
binding : (name | '(' name (',' name)* ')') 'in' expr ;

expr
  : 'if' expr 'then' expr 'else' expr
  | conjunction (ops+='or' conjunction)*
  ;
conjunction : comparison (ops+='and' comparison)* ;
comparison
  : op='not' comparison
  | range (op=('==' | '!=' | '<' | '<=' | '>' | '>=' | 'in' | '->' | '<->') range)?
  ;
range : sum (op='..' sum)? ;
sum : product (ops+=('+' | '-' | '++') product)* ;
product : unary (ops+=('*' | '/' | '%') unary)* ;

unary
  : op=('-' | 'symmetric' | 'fixed' | 'rotated') unary
  | form=('all' | 'any') 'of' unary
  | form=('path' | 'cut') 'from' unary 'to' unary 'via' unary
  | form='line' 'of' unary ('via' unary)?
  | callee=name '(' expr (',' expr)* ')'
  | atom
  ;

atom
  : literal=(INTEGER | STRING | 'true' | 'false')
  | name
  | open='(' expr (',' expr)* ')'
  | open='{' (expr (clauses | filter='|' expr | (',' expr)*))? '}'
  ;

// These words only have a meaning at the start of a declaration.
name : NAME | 'shape' | 'board' | 'game' ;

NAME : [a-zA-Z_] [a-zA-Z0-9_]* ;
INTEGER : [0-9]+ ;
STRING : '"' ~["\n]* '"' ;
COMMENT : '//' ~[\n]* -> skip ;
BLOCK_COMMENT : '/*' .*? '*/' -> skip ;
SPACE : [ \t\n\f]+ -> skip ;

// Mistakes. No rule takes these, and lib/Syntax/Parse.cpp words the complaint.
OPEN_COMMENT : '/*' ;
DIGIT_NAME : [0-9]+ [a-zA-Z_] [a-zA-Z0-9_]* ;
STRAY : . ;

// The gamec language. docs/language.md says what each part means.
//
// Operators are lists and not left recursion: a process parses a few dozen lines and exits, so the
// parser is always cold, and short lookahead keeps it cheap.
grammar Gamec;

file : declaration* EOF ;
// The value of a `-D`.
setting : expr EOF ;

declaration
  : 'import' (name | STRING) ';'                                          # importDeclaration
  | 'let' name '=' expr ';'                                               # constantDeclaration
  | 'function' name parameters '=' expr ';'                               # functionDeclaration
  | 'shape' name '{' (STRING+ | link (',' link)*) '}'                     # shapeDeclaration
  | kind=('board' | 'game') name parameters? (('on' | '=') name arguments?)? (block | ';')
                                                                          # rulesDeclaration
  ;

link : name '(' name ',' name ')' ;
parameters : '(' (parameter (',' parameter)*)? (variants=';' parameter (',' parameter)*)? ')' ;
parameter : name ':' type ('=' expr)? ;
type : name | 'region' | 'relation' ;
arguments : '(' (argument (',' argument)*)? ')' ;
argument : (name ':')? expr ;

block : '{' statement* '}' ;

statement
  : 'positions' cells (graph='of' expr | clauses? ('named' expr)?) ';'    # positions
  | 'wrap' expr (',' expr)* ';'                                           # wrap
  | 'layout' name ';'                                                     # layout
  | kind=('let' | 'region' | 'relation') name '=' expr ';'                # definition
  | 'assert' expr ',' expr ';'                                            # assertion
  | branch                                                                # conditional
  | player (ending ';' | move | cells ';')                                # ofPlayer
  | move                                                                  # ofBoth
  | 'dual' 'white' 'by' expr ';'                                          # dual
  | 'turns' turns ('then' turns)? ';'                                     # turnOrder
  | 'first' 'move' 'in' expr ';'                                          # firstMove
  | 'depth' ('full' | expr) ';'                                           # depth
  ;

branch : 'if' expr block ('else' (branch | block))? ;
player : 'black' | 'white' ;
ending
  : ('or' player)? result=('wins' | 'loses' | 'draws' | 'passes')
    (by='by' expr | when='when' (full='full' | expr))
  ;
move
  : 'move' name ('(' (choice (',' choice)*)? ')')? ('named' naming=expr)? ('when' guard=expr)?
    '{' effect* '}'
  ;
choice : pattern ('in' values=expr)? ('where' filter=expr)? ;
effect : verb=('take' | 'clear' | 'give') expr ';' ;
cells : atom (','? atom)* ;
turns : turn (',' turn)* ;
turn : player ('*' atom)? ;
clauses : 'for' generator ((',' | 'for') generator)* ;
generator : pattern 'in' values=expr ('where' filter=expr)? ;
pattern : name | '(' name (',' name)* ')' ;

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

// The operand comes first, so that in `if free { }` the word is a name.
unary : op=('-' | 'symmetric') unary | operand (power='^' unary)? | goal ;

goal
  : op=('fixed' | 'rotated') unary
  | form=('all' | 'any' | 'each') 'of' unary
  | form='at' 'least' operand 'of' unary
  | form=('path' | 'cut') 'from' unary 'to' unary 'via' unary
  | form='line' 'of' unary ('via' unary)?
  | form='group' 'touching' unary 'via' unary
  // Not any unary: in `blocking - 1` and `if blocking { }` the word is a name.
  | callee='blocking' (goal | reference)
  | callee=('free' | 'taken' | 'own' | 'other') (reference | plain)
  | callee=('black' | 'white') unary
  ;

operand : reference | enclosed index* ;
reference : name (open='(' (expr (clauses | (',' expr)*))? ')')? index* ;
index : '[' expr ']' ;
atom : name | enclosed ;

enclosed : open='(' expr (',' expr)* ')' | plain ;
plain
  : literal=(INTEGER | STRING | 'true' | 'false')
  | '{' (expr (clauses | filter='|' expr | (',' expr)*))? '}'
  ;

// These words have a meaning only where no name could stand. Every new word must join them, since
// a file may already use it as a name.
name
  : NAME | 'shape' | 'board' | 'game' | 'function'
  | 'each' | 'at' | 'least' | 'group' | 'touching' | 'blocking'
  | 'free' | 'taken' | 'own' | 'other' | 'take' | 'clear' | 'give'
  | 'loses' | 'draws' | 'passes' | 'when'
  ;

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

// Has each part of an ATN whose layout changed in ANTLR 4.10.
grammar Tiny;
file : (WORD | ~WORD {int acted;})*? EOF ;
SIGN : [+*-] -> channel(HIDDEN) ;
WORD : [a-c\u{1F600}-\u{1F602}]+ ;
END : '$' -> type(EOF) ;

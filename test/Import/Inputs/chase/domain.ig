#blackactions
:action run
:parameters (?x, ?y)
:precondition (black(?x,?y) NOT(black(?x+1,?y)))
:effect (open(?x,?y) black(?x+1,?y))
:action stay
:parameters (?x, ?y)
:precondition (black(?x,?y))
:effect (black(?x,?y))
#whiteactions
:action climb
:parameters (?x, ?y)
:precondition (white(?x,?y) open(?x,?y-1))
:effect (open(?x,?y) white(?x,?y-1))

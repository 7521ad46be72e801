% Stones fall towards the last row.
#blackactions
:action stack
:parameters (?x, ?y)
:precondition (open(?x,?y) (NOT(open(?x,?y+1))))
:effect (black(?x,?y))
:action floor
:parameters (?x, ?y)
:precondition (open(?x,ymax))
:effect (black(?x,ymax))
#whiteactions
:action stack
:parameters (?x, ?y)
:precondition (open(?x,?y) (NOT(open(?x,?y+1))))
:effect (white(?x,?y))
:action floor
:parameters (?x, ?y)
:precondition (open(?x,ymax))
:effect (white(?x,ymax))

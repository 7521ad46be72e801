#boardsize
3 2
#init
black(1,1) white(3,2)
#depth
5
#blackgoal
black(xmax,?y)
#whitegoal
False
#blackturn
second

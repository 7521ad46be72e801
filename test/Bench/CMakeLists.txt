add_library(gamec-no-locks MODULE Inputs/NoLocks.cpp)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
gamec_library(Elaborate SOURCES ${sources} DEPENDS Game Graphs Sema)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
gamec_library(Sema SOURCES ${sources} DEPENDS Syntax)

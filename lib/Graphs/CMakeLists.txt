file(GLOB sources CONFIGURE_DEPENDS *.cpp)
gamec_library(Graphs SOURCES ${sources} DEPENDS Support)

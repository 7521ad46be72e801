file(GLOB sources CONFIGURE_DEPENDS *.cpp)
gamec_library(Formula SOURCES ${sources} DEPENDS Support)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
gamec_library(Game SOURCES ${sources} DEPENDS Support)

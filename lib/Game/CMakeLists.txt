file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
gamec_library(Game SOURCES ${sources} DEPENDS Support)

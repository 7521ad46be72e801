file(GLOB sources CONFIGURE_DEPENDS *.cpp)
gamec_library(Show SOURCES ${sources} DEPENDS Game)

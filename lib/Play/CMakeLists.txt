file(GLOB sources CONFIGURE_DEPENDS *.cpp)
gamec_library(Play SOURCES ${sources} DEPENDS Game Formula)

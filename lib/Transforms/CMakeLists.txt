file(GLOB sources CONFIGURE_DEPENDS *.cpp)
gamec_library(Transforms SOURCES ${sources} DEPENDS Analysis)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
gamec_library(Import SOURCES ${sources} DEPENDS Analysis)

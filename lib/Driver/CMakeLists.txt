file(GLOB sources CONFIGURE_DEPENDS *.cpp)
gamec_library(Driver SOURCES ${sources} DEPENDS Import Elaborate)

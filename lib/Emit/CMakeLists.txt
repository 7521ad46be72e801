file(GLOB sources CONFIGURE_DEPENDS *.cpp)
gamec_library(Emit SOURCES ${sources} DEPENDS Formula)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
gamec_library(Certificate SOURCES ${sources} DEPENDS Game)

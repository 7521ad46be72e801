file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
gamec_library(Encode SOURCES ${sources} DEPENDS Play Analysis)

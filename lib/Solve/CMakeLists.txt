file(GLOB sources CONFIGURE_DEPENDS *.cpp)
gamec_library(Solve SOURCES ${sources} DEPENDS Compile Emit)

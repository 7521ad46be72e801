file(GLOB sources CONFIGURE_DEPENDS *.cpp)
gamec_library(Compile SOURCES ${sources} DEPENDS Transforms Duality)

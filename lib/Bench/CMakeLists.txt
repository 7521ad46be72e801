file(GLOB sources CONFIGURE_DEPENDS *.cpp)
gamec_library(Bench SOURCES ${sources} DEPENDS Driver Search Solve)

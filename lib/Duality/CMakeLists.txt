file(GLOB sources CONFIGURE_DEPENDS *.cpp)
gamec_library(Duality SOURCES ${sources} DEPENDS Encode)
target_link_libraries(gamecDuality PRIVATE CaDiCaL::CaDiCaL)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
gamec_library(Search SOURCES ${sources} DEPENDS Analysis Certificate)
target_link_libraries(gamecSearch PRIVATE CaDiCaL::CaDiCaL)

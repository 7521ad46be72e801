file(GLOB sources CONFIGURE_DEPENDS *.cpp)
get_property(libraries GLOBAL PROPERTY GAMEC_LIBRARIES)
list(TRANSFORM libraries REPLACE "^gamec" "")
gamec_tool(gamec SOURCES ${sources} DEPENDS ${libraries})

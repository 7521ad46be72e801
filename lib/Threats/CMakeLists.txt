file(GLOB sources CONFIGURE_DEPENDS *.cpp)
gamec_library(Threats SOURCES ${sources} DEPENDS Game)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
gamec_library(Htp SOURCES ${sources} DEPENDS Driver Search Show)

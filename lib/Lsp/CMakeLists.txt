file(GLOB sources CONFIGURE_DEPENDS *.cpp)
gamec_library(Lsp SOURCES ${sources} DEPENDS Elaborate)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
gamec_tool(gamec SOURCES ${sources} DEPENDS Driver Compile Search Solve Page Lsp Htp)
target_link_libraries(gamec PRIVATE LLVMLineEditor)

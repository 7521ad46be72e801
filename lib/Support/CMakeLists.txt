file(GLOB sources CONFIGURE_DEPENDS *.cpp)
gamec_library(Support SOURCES ${sources})
target_include_directories(gamecSupport PUBLIC
  $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/lib>
  $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/gamec>)
target_include_directories(gamecSupport SYSTEM PUBLIC ${LLVM_INCLUDE_DIRS})
target_link_libraries(gamecSupport PUBLIC LLVMSupport Threads::Threads)
target_compile_features(gamecSupport PUBLIC cxx_std_17)
target_compile_definitions(gamecSupport PRIVATE GAMEC_VERSION="${PROJECT_VERSION}")

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
gamec_library(Search SOURCES ${sources} DEPENDS Game)
if(CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64")
  # Counting the cells of a set is the inner loop.
  target_compile_options(gamecSearch PRIVATE -mpopcnt)
endif()

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
gamec_library(Analysis SOURCES ${sources} DEPENDS Game)
if(CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64")
  # Counting the cells of a set is the inner loop, here and in all that uses Bits.h.
  target_compile_options(gamecAnalysis PUBLIC $<BUILD_INTERFACE:-mpopcnt>)
endif()

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
gamec_library(Analysis SOURCES ${sources} DEPENDS Game)
if(CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64")
  # Counting the cells of a set is the inner loop, here and in all that uses Bits.h.
  target_compile_options(gamecAnalysis PUBLIC $<BUILD_INTERFACE:-mpopcnt>)
endif()
# Headers only, for the planarity test.
find_path(GAMEC_BOOST_INCLUDE boost/graph/boyer_myrvold_planar_test.hpp)
if(NOT GAMEC_BOOST_INCLUDE)
  gamec_missing("Boost.Graph" libboost-dev)
endif()
target_include_directories(gamecAnalysis SYSTEM PRIVATE ${GAMEC_BOOST_INCLUDE})
set_source_files_properties(Embedding.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

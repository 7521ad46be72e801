# Each folder is a library. Most of a small library's compile time goes to headers and templates that
# its neighbours use too, so those of one layer are compiled together, into one archive.
# THROWS marks the archives that the elaborator's exceptions pass through.
gamec_archive(Core LIBRARIES Support Game Analysis OPTIMIZE ${GAMEC_LIGHT_O2} THROWS)
gamec_archive(Input LIBRARIES Syntax Sema Graphs Elaborate Import Driver DEPENDS Core
  OPTIMIZE ${GAMEC_O1} THROWS)
gamec_archive(Formula LIBRARIES Transforms Formula Emit Play Encode Duality Compile DEPENDS Core
  OPTIMIZE ${GAMEC_LIGHT_O2})
gamec_archive(Search LIBRARIES Certificate Search Prove DEPENDS Core)
# These mostly wait for a person or a process.
gamec_archive(Interface LIBRARIES Solve Show Page Lsp Htp DEPENDS Input Formula Search OPTIMIZE -Og)
gamec_archive(Bench LIBRARIES Bench DEPENDS Interface OPTIMIZE -Og)
gamec_archive(Api LIBRARIES Api DEPENDS Interface OPTIMIZE ${GAMEC_O1})

# The released headers keep their paths, and an installed library of any name brings them along.
target_include_directories(gamecApiArchive PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/Api>)
get_property(libraries GLOBAL PROPERTY GAMEC_LIBRARIES)
foreach(library IN LISTS libraries)
  target_link_libraries(${library} INTERFACE $<INSTALL_INTERFACE:gamec::ApiArchive>)
endforeach()

target_include_directories(gamecCoreArchive PUBLIC
  $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>
  $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/gamec>)
target_include_directories(gamecCoreArchive SYSTEM PUBLIC ${LLVM_INCLUDE_DIRS})
target_link_libraries(gamecCoreArchive PUBLIC LLVMSupport Threads::Threads)
target_compile_features(gamecCoreArchive PUBLIC cxx_std_17)
target_compile_definitions(gamecCoreArchive PRIVATE GAMEC_VERSION="${PROJECT_VERSION}")
if(CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64")
  # Counting the cells of a set is the inner loop of all that uses Analysis/Bits.h.
  target_compile_options(gamecCoreArchive PUBLIC $<BUILD_INTERFACE:-mpopcnt>)
endif()

# Headers only, for the planarity test.
find_path(GAMEC_BOOST_INCLUDE boost/graph/boyer_myrvold_planar_test.hpp)
if(NOT GAMEC_BOOST_INCLUDE)
  gamec_missing("Boost.Graph" libboost-dev)
endif()
target_include_directories(gamecCoreArchive SYSTEM PRIVATE ${GAMEC_BOOST_INCLUDE})

target_link_libraries(gamecInputArchive PRIVATE gamec::Expat)
target_link_libraries(gamecSearchArchive PRIVATE CaDiCaL::CaDiCaL)
target_link_libraries(gamecFormulaArchive PRIVATE CaDiCaL::CaDiCaL)
# Fused multiplication would round differently, and move a picture's vertices, on some processors.
target_compile_options(gamecInterfaceArchive PRIVATE -ffp-contract=off)

include(Page/Template.cmake)
include(Search/Engines.cmake)
include(Syntax/Parser.cmake)

# The dependencies and flags that all of gamec's targets share, and the functions that make them.

function(gamec_missing what package)
  message(FATAL_ERROR "${what} was not found. On Debian or Ubuntu install ${package}, or run "
    "`tools/dev build`, which installs all that the build needs.")
endfunction()

include(GamecLLVM)
include(GamecAntlr)
find_package(Threads REQUIRED)
find_package(CaDiCaL REQUIRED)

add_compile_options(-Wall -Wextra $<$<BOOL:${GAMEC_WERROR}>:-Werror>)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
  # GCC 12 reports these inside std::optional and llvm::Expected.
  add_compile_options(-Wno-maybe-uninitialized)
  # It merges equal code of Bits<2> and Bits<6>, and then finds the one out of the other's bounds.
  add_compile_options(-Wno-array-bounds)
endif()
if(LLVM_VERSION_MAJOR GREATER 14)
  # What replaces a deprecated function is not yet in LLVM 14.
  add_compile_options(-Wno-deprecated-declarations)
endif()
if(GAMEC_SANITIZE)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all)
  # These checks of pointers double the code, and AddressSanitizer finds most of what they would.
  add_compile_options(-fno-sanitize=null,alignment,vptr,pointer-overflow,object-size)
  add_link_options(-fsanitize=address,undefined)
  # The checks' data holds over a million addresses, which each of the tests' processes would relocate.
  add_link_options($<$<STREQUAL:$<TARGET_PROPERTY:TYPE>,EXECUTABLE>:-no-pie>)
endif()

# gamec_library(Name SOURCES a.cpp ... DEPENDS OtherName ...) makes gamecName, or gamec::Name.
function(gamec_library name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;DEPENDS")
  add_library(gamec${name} STATIC ${arg_SOURCES})
  add_library(gamec::${name} ALIAS gamec${name})
  set_target_properties(gamec${name} PROPERTIES EXPORT_NAME ${name})
  list(TRANSFORM arg_DEPENDS PREPEND gamec)
  target_link_libraries(gamec${name} PUBLIC ${arg_DEPENDS})
  set_property(GLOBAL APPEND PROPERTY GAMEC_LIBRARIES gamec${name})
endfunction()

# gamec_tool(name SOURCES a.cpp ... DEPENDS LibraryName ...) makes bin/name.
function(gamec_tool name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;DEPENDS")
  add_executable(${name} ${arg_SOURCES})
  list(TRANSFORM arg_DEPENDS PREPEND gamec)
  target_link_libraries(${name} PRIVATE ${arg_DEPENDS})
  # LLVM Support names libraries that we never call; loading them would slow every start.
  target_link_options(${name} PRIVATE LINKER:--as-needed LINKER:--gc-sections)
  # So would the C++ library, unless a shared ANTLR runtime needs it anyway.
  if(GAMEC_ANTLR_RUNTIME MATCHES "\\.a$" AND NOT GAMEC_SANITIZE)
    target_link_options(${name} PRIVATE -static-libstdc++ -static-libgcc)
  endif()
  set_property(GLOBAL APPEND PROPERTY GAMEC_TOOLS ${name})
endfunction()

# Adds every folder below this one that has a CMakeLists.txt.
function(gamec_add_subdirectories)
  file(GLOB lists CONFIGURE_DEPENDS */CMakeLists.txt)
  foreach(list IN LISTS lists)
    cmake_path(GET list PARENT_PATH folder)
    add_subdirectory(${folder})
  endforeach()
endfunction()

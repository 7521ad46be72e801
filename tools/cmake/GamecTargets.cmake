# The dependencies and flags that all of gamec's targets share, and the functions that make them.

function(gamec_missing what package)
  message(FATAL_ERROR "${what} was not found. On Debian or Ubuntu install ${package}, or run "
    "`tools/dev build`, which installs all that the build needs.")
endfunction()

include(GamecLLVM)
include(GamecAntlr)
include(GamecExpat)
find_package(Threads REQUIRED)
find_package(CaDiCaL REQUIRED)

add_compile_options(-Wall -Wextra $<$<BOOL:${GAMEC_WERROR}>:-Werror>)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
  # GCC 12 reports these inside std::optional and llvm::Expected.
  add_compile_options(-Wno-maybe-uninitialized)
  # It merges equal code of Bits<2> and Bits<6>, and then finds the one out of the other's bounds.
  add_compile_options(-Wno-array-bounds)
  # These passes of -O2 take a fifth of the compiler's time, and speed up only the engines' inner loops.
  set(GAMEC_LIGHT_O2 -fno-ipa-icf -fno-schedule-insns2 -fno-gcse -fno-expensive-optimizations
    -fno-tree-pre -fno-code-hoisting -fno-tree-vrp)
  # Reading games gains little from the rest of -O2.
  set(GAMEC_O1 -O1 -fstrict-aliasing -findirect-inlining -finline-small-functions -fipa-sra)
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
elseif(GAMEC_SANITIZE_THREADS)
  add_compile_options(-fsanitize=thread)
  add_link_options(-fsanitize=thread)
endif()

# gamec_archive(Name LIBRARIES Folder... DEPENDS OtherName... [OPTIMIZE flag...] [THROWS]) compiles the
# sources of these folders of lib/ into gamecNameArchive. A program links gamecFolder, or gamec::Folder.
function(gamec_archive name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "THROWS" "" "LIBRARIES;DEPENDS;OPTIMIZE")
  set(archive gamec${name}Archive)
  list(TRANSFORM arg_LIBRARIES APPEND /*.cpp OUTPUT_VARIABLE patterns)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${patterns})
  add_library(${archive} STATIC ${sources})
  # An archive need not wait for those that it will be linked with.
  set_target_properties(${archive} PROPERTIES EXPORT_NAME ${name}Archive OPTIMIZE_DEPENDENCIES ON)
  list(TRANSFORM arg_DEPENDS REPLACE "(.+)" "gamec\\1Archive")
  target_link_libraries(${archive} PUBLIC ${arg_DEPENDS})
  target_compile_options(${archive} PRIVATE "$<$<CONFIG:Release>:${arg_OPTIMIZE}>"
    $<$<NOT:$<BOOL:${arg_THROWS}>>:-fno-exceptions>)
  set_property(GLOBAL APPEND PROPERTY GAMEC_ARCHIVES ${archive})
  foreach(library IN LISTS arg_LIBRARIES)
    add_library(gamec${library} INTERFACE)
    add_library(gamec::${library} ALIAS gamec${library})
    set_target_properties(gamec${library} PROPERTIES EXPORT_NAME ${library})
    target_link_libraries(gamec${library} INTERFACE ${archive})
    set_property(GLOBAL APPEND PROPERTY GAMEC_LIBRARIES gamec${library})
  endforeach()
endfunction()

# gamec_tool(name SOURCES a.cpp ... DEPENDS LibraryName ...) makes bin/name.
function(gamec_tool name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;DEPENDS")
  add_executable(${name} ${arg_SOURCES})
  list(TRANSFORM arg_DEPENDS PREPEND gamec)
  target_link_libraries(${name} PRIVATE ${arg_DEPENDS})
  # A tool only wires things up.
  target_compile_options(${name} PRIVATE $<$<CONFIG:Release>:-Og> -fno-exceptions)
  # LLVM Support names libraries that we never call; loading them would slow every start.
  target_link_options(${name} PRIVATE LINKER:--as-needed LINKER:--gc-sections)
  # So would the C++ library, unless a shared ANTLR runtime needs it anyway.
  if(GAMEC_ANTLR_RUNTIME MATCHES "\\.a$" AND NOT GAMEC_SANITIZE AND NOT GAMEC_SANITIZE_THREADS)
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

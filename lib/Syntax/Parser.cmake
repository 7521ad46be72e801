# Clang rejects one header of runtime 4.9. Nothing needs it, so the generated code gets a copy of
# the umbrella header without it, which must come first on the include path.
file(READ ${GAMEC_ANTLR_INCLUDE}/antlr4-runtime.h umbrella)
string(REPLACE "#include \"misc/InterpreterDataReader.h\"" "" umbrella "${umbrella}")
file(CONFIGURE OUTPUT antlr4-runtime.h CONTENT "${umbrella}" @ONLY)

set(grammar ${PROJECT_SOURCE_DIR}/grammar/Gamec.g4)
set(generated ${CMAKE_CURRENT_BINARY_DIR}/GamecLexer.cpp ${CMAKE_CURRENT_BINARY_DIR}/GamecParser.cpp)
set(generator_output ${CMAKE_CURRENT_BINARY_DIR})
set(port "")
if(GAMEC_ANTLR_PORT)
  find_package(Python3 3.9 REQUIRED COMPONENTS Interpreter)
  set(generator_output ${CMAKE_CURRENT_BINARY_DIR}/unported)
  set(port COMMAND Python3::Interpreter ${CMAKE_CURRENT_LIST_DIR}/port_parser.py
    ${generator_output} ${CMAKE_CURRENT_BINARY_DIR} GamecLexer GamecParser)
elseif(GAMEC_ANTLR_VERSION VERSION_LESS 4.10)
  set(port COMMAND ${CMAKE_COMMAND} -P ${CMAKE_CURRENT_LIST_DIR}/LazyTables.cmake)
endif()
add_custom_command(OUTPUT ${generated} DEPENDS ${grammar} Syntax/port_parser.py Syntax/LazyTables.cmake VERBATIM
  BYPRODUCTS GamecLexer.h GamecParser.h
  COMMAND ${GAMEC_ANTLR} -Dlanguage=Cpp -no-listener -package gamec::grammar -Xexact-output-dir
          -o ${generator_output} ${grammar}
  ${port})
# Included from a system folder, the generated code draws no warnings.
set_source_files_properties(${generated} PROPERTIES HEADER_FILE_ONLY ON)
file(CONFIGURE OUTPUT GamecGrammar.cpp CONTENT "#include <GamecLexer.cpp>\n#include <GamecParser.cpp>\n")

target_sources(gamecInputArchive PRIVATE ${generated} ${CMAKE_CURRENT_BINARY_DIR}/GamecGrammar.cpp)
target_include_directories(gamecInputArchive SYSTEM PRIVATE
  ${CMAKE_CURRENT_BINARY_DIR} ${GAMEC_ANTLR_INCLUDE})
target_link_libraries(gamecInputArchive PRIVATE ${GAMEC_ANTLR_LIBRARIES})

find_program(GAMEC_ANTLR antlr4 REQUIRED)
find_path(GAMEC_ANTLR_INCLUDE antlr4-runtime.h PATH_SUFFIXES antlr4-runtime REQUIRED)
# The archive saves a millisecond at every start.
find_library(GAMEC_ANTLR_RUNTIME NAMES libantlr4-runtime.a antlr4-runtime REQUIRED)

# Clang rejects one header of runtime 4.9. Nothing needs it, so the generated code gets a copy of
# the umbrella header without it, which must come first on the include path.
file(READ ${GAMEC_ANTLR_INCLUDE}/antlr4-runtime.h umbrella)
string(REPLACE "#include \"misc/InterpreterDataReader.h\"" "" umbrella "${umbrella}")
file(CONFIGURE OUTPUT antlr4-runtime.h CONTENT "${umbrella}" @ONLY)

set(grammar ${PROJECT_SOURCE_DIR}/grammar/Gamec.g4)
set(generated ${CMAKE_CURRENT_BINARY_DIR}/GamecLexer.cpp ${CMAKE_CURRENT_BINARY_DIR}/GamecParser.cpp)
add_custom_command(OUTPUT ${generated} DEPENDS ${grammar}
  BYPRODUCTS GamecLexer.h GamecParser.h
  COMMAND ${GAMEC_ANTLR} -Dlanguage=Cpp -no-listener -package gamec::grammar -Xexact-output-dir
          -o ${CMAKE_CURRENT_BINARY_DIR} ${grammar})
set_source_files_properties(${generated} PROPERTIES COMPILE_OPTIONS -w SKIP_UNITY_BUILD_INCLUSION ON)

gamec_library(Syntax SOURCES Parse.cpp Lower.cpp ${generated} DEPENDS Support)
target_include_directories(gamecSyntax SYSTEM PRIVATE
  ${CMAKE_CURRENT_BINARY_DIR} ${GAMEC_ANTLR_INCLUDE})
target_link_libraries(gamecSyntax PRIVATE ${GAMEC_ANTLR_RUNTIME} uuid)

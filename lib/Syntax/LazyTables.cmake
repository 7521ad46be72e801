# Generators before 4.10 build their tables when the program starts, which costs an input in any other
# format a quarter of its time. This makes the first lexer or parser build them, as later ones do.
foreach(class GamecLexer GamecParser)
  file(READ ${class}.cpp code)
  string(REGEX REPLACE "(\n${class}::${class}\\([^\n]*{)" "\\1 static Initializer tables;" lazy "${code}")
  if(NOT lazy STREQUAL code)
    string(REPLACE "${class}::Initializer ${class}::_init;" "" lazy "${lazy}")
    file(WRITE ${class}.cpp "${lazy}")
  endif()
endforeach()

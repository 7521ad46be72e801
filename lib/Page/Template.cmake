# The page is one file, so its style and its modules are pasted into it. A module comes after those
# that it imports, and no two declare the same name.
set(modules goals conditions interpreter lemmas plan steps player geometry board picker main)
list(TRANSFORM modules REPLACE "(.+)" "Page/web/\\1.js")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS Page/web/page.html Page/web/page.css ${modules})

set(script "")
foreach(module IN LISTS modules)
  file(READ ${module} text)
  string(REGEX REPLACE "(^|\n)(import [^;]*;|export )" "\\1" text "${text}")
  string(APPEND script "${text}")
endforeach()
file(READ Page/web/page.css style)
file(READ Page/web/page.html page)
string(REPLACE "<link rel=\"stylesheet\" href=\"page.css\">" "<style>\n${style}</style>" page "${page}")
string(REPLACE " src=\"main.js\">" ">\n${script}" page "${page}")
file(WRITE ${CMAKE_CURRENT_BINARY_DIR}/Template.new "R\"page(${page})page\"\n")
configure_file(${CMAKE_CURRENT_BINARY_DIR}/Template.new Template.inc COPYONLY)

target_include_directories(gamecInterfaceArchive PRIVATE ${CMAKE_CURRENT_BINARY_DIR})

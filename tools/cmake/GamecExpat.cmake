# Expat reads GraphML. It is linked statically, so that no start of a tool has to load it.
find_path(GAMEC_EXPAT_INCLUDE expat.h)
find_library(GAMEC_EXPAT_LIBRARY libexpat.a)
if(NOT GAMEC_EXPAT_INCLUDE OR NOT GAMEC_EXPAT_LIBRARY)
  gamec_missing("Expat's static library" libexpat1-dev)
endif()
add_library(gamec::Expat STATIC IMPORTED GLOBAL)
set_target_properties(gamec::Expat PROPERTIES
  IMPORTED_LOCATION ${GAMEC_EXPAT_LIBRARY} INTERFACE_INCLUDE_DIRECTORIES ${GAMEC_EXPAT_INCLUDE})

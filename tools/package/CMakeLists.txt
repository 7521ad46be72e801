# The rules wait until every tool is known.
cmake_language(DEFER DIRECTORY ${PROJECT_SOURCE_DIR}
  CALL include ${PROJECT_SOURCE_DIR}/tools/package/Install.cmake)

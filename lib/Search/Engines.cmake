# The engines are translation units of a few seconds each, so that an edit rebuilds little else.
set_target_properties(gamecSearchArchive PROPERTIES UNITY_BUILD_MODE GROUP)
get_target_property(sources gamecSearchArchive SOURCES)
foreach(source IN LISTS sources)
  if(source MATCHES "/(ConnectProver|ConnectSearch|SetSearch)\\.cpp$")
    set(unit ${CMAKE_MATCH_1})
  elseif(source MATCHES "/Search/(General|Gravity)/[^/]*$")
    set(unit ${CMAKE_MATCH_1})
  elseif(source MATCHES "/Monotone/Threats/[^/]*$")
    set(unit Threats)
  elseif(source MATCHES "/Monotone/(Breaker|Implicit|Pairings|Switching)/[^/]*$")
    set(unit SmallEngines)
  else()
    set(unit Driver)
  endif()
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${unit})
endforeach()
# The driver, the proof writers and the checker have no engine's inner loop.
set_source_files_properties(
  ${CMAKE_CURRENT_BINARY_DIR}/CMakeFiles/gamecSearchArchive.dir/Unity/unity_Driver_cxx.cxx
  PROPERTIES COMPILE_OPTIONS "$<$<CONFIG:Release>:${GAMEC_LIGHT_O2}>")
if(CMAKE_UNITY_BUILD)
  target_precompile_headers(gamecSearchArchive PRIVATE Search/Driver/Engine.h Search/Driver/Table.h
    Search/Driver/ProofWriter.h)
endif()

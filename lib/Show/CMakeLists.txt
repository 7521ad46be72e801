file(GLOB sources CONFIGURE_DEPENDS *.cpp)
gamec_library(Show SOURCES ${sources} DEPENDS Game Analysis)
# Fused multiplication would round differently, and move the vertices, on some processors.
target_compile_options(gamecShow PRIVATE -ffp-contract=off)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
add_executable(burin ${sources})
target_link_libraries(burin PRIVATE burin_ui)
target_precompile_headers(burin PRIVATE ${BURIN_PRECOMPILED_HEADERS})

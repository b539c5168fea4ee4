# Lists the keys of the parameter table in a file, against which the compiler checks every use of one.

file(GLOB table_sources CONFIGURE_DEPENDS RELATIVE "${PROJECT_SOURCE_DIR}" "${PROJECT_SOURCE_DIR}/core/params/*_rows.cpp")
list(APPEND table_sources core/params/param.cpp core/params/param_table.cpp core/params/line_kinds.cpp
    core/params/styles.cpp core/base/text.cpp packaging/cmake/list_keys.cpp)
list(TRANSFORM table_sources REPLACE "(.+)" "#include \"\\1\"\n")
string(JOIN "" table_unit ${table_sources})
set(BURIN_GENERATED "${PROJECT_BINARY_DIR}/generated")
file(CONFIGURE OUTPUT "${BURIN_GENERATED}/units/list_keys.cpp" CONTENT "${table_unit}")

add_executable(burin_list_keys "${BURIN_GENERATED}/units/list_keys.cpp")
target_link_libraries(burin_list_keys PRIVATE burin_settings Qt6::Core Qt6::Gui glm::glm)
# The whole build waits for this one file.
target_compile_options(burin_list_keys PRIVATE $<$<NOT:$<CXX_COMPILER_ID:MSVC>>:-O0>)
set_target_properties(burin_list_keys PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${BURIN_GENERATED}")

add_custom_command(OUTPUT "${BURIN_GENERATED}/keys.stamp" BYPRODUCTS "${BURIN_GENERATED}/listed_keys.inc"
    COMMAND burin_list_keys "${BURIN_GENERATED}/listed_keys.inc"
    COMMAND "${CMAKE_COMMAND}" -E touch "${BURIN_GENERATED}/keys.stamp"
    DEPENDS burin_list_keys)
add_custom_target(burin_param_keys DEPENDS "${BURIN_GENERATED}/keys.stamp")

# Compiler settings and the helpers that every layer's CMakeLists.txt uses.

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()
string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")

if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 16)
    message(FATAL_ERROR "Burin needs GCC 16 or later, but ${CMAKE_CXX_COMPILER} is ${CMAKE_CXX_COMPILER_VERSION}. "
        "See docs/building.md.")
endif()

set(CMAKE_CXX_STANDARD 23)
# Burin has no modules, and the scan for them would read every file twice and defeat ccache.
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")

find_program(CCACHE_PROGRAM ccache)
if(CCACHE_PROGRAM AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    # Without this sloppiness ccache passes over every file that uses a precompiled header.
    set(CMAKE_CXX_COMPILER_LAUNCHER "${CMAKE_COMMAND}" -E env "CCACHE_BASEDIR=${PROJECT_SOURCE_DIR}"
        CCACHE_DEPEND=1 CCACHE_INODECACHE=1
        "CCACHE_SLOPPINESS=pch_defines,time_macros,include_file_mtime,include_file_ctime" "${CCACHE_PROGRAM}")
endif()

add_library(burin_settings INTERFACE)
target_include_directories(burin_settings INTERFACE "${PROJECT_SOURCE_DIR}")
target_compile_definitions(burin_settings INTERFACE GLM_ENABLE_EXPERIMENTAL)
if(MSVC)
    target_compile_options(burin_settings INTERFACE /W4 /utf-8 /bigobj $<$<BOOL:${BURIN_WARNINGS_AS_ERRORS}>:/WX>)
    target_compile_definitions(burin_settings INTERFACE NOMINMAX)
else()
    target_compile_options(burin_settings INTERFACE -Wall -Wextra -Wno-missing-field-initializers -fno-math-errno
        $<$<BOOL:${BURIN_WARNINGS_AS_ERRORS}>:-Werror>)
endif()
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    # It takes every row of a table that is looked up by a temporary key for a part of that key.
    target_compile_options(burin_settings INTERFACE -Wno-dangling-reference)
    # Qt asks for -fPIC, under which GCC would inline no function that another file can call.
    target_compile_options(burin_settings INTERFACE -fno-semantic-interposition)
endif()

# Debian 13's mold cannot read the script by which GCC links libatomic, which Burin does not need.
set(mold_flags -fuse-ld=mold)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    list(APPEND mold_flags -fno-link-libatomic)
endif()
if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
    include(CheckLinkerFlag)
    check_linker_flag(CXX "${mold_flags}" BURIN_LINKS_WITH_MOLD)
endif()
if(BURIN_LINKS_WITH_MOLD)
    target_link_options(burin_settings INTERFACE ${mold_flags})
endif()

set(BURIN_PRECOMPILED_HEADERS
    <algorithm> <array> <cmath> <functional> <map> <memory> <numeric> <optional> <set> <span> <unordered_map>
    <variant> <vector> <glm/glm.hpp> <glm/gtc/matrix_transform.hpp> <glm/gtc/quaternion.hpp>
    <QFileInfo> <QDir> <QImage> <QJsonArray> <QJsonObject> <QMap> <QObject> <QString> <QStringList>)

# CMake does not run moc again when a source is added to a built tree, so this drops its stamp when one is.
function(burin_use_moc target)
    set_target_properties(${target} PROPERTIES AUTOMOC ON)
    get_target_property(sources ${target} SOURCES)
    string(MD5 digest "${sources}")
    if(NOT digest STREQUAL "${${target}_SOURCES_DIGEST}")
        file(REMOVE "${CMAKE_CURRENT_BINARY_DIR}/${target}_autogen/timestamp")
        set(${target}_SOURCES_DIGEST ${digest} CACHE INTERNAL "")
    endif()
endfunction()

# Most of a file's compile time goes into the same templates, so the files of a folder are compiled as one.
# CMake's own UNITY_BUILD includes them by absolute paths, which would defeat ccache between two checkouts.
function(burin_group_by_folder target)
    if(NOT BURIN_UNITY_BUILD)
        return()
    endif()
    get_target_property(sources ${target} SOURCES)
    list(FILTER sources INCLUDE REGEX "\\.cpp$")
    set_source_files_properties(${sources} PROPERTIES HEADER_FILE_ONLY ON)
    foreach(source ${sources})
        file(RELATIVE_PATH path "${PROJECT_SOURCE_DIR}" "${source}")
        get_filename_component(folder "${path}" DIRECTORY)
        string(MAKE_C_IDENTIFIER "${folder}" group)
        list(APPEND groups ${group})
        string(APPEND includes_${group} "#include \"${path}\"\n")
    endforeach()
    list(REMOVE_DUPLICATES groups)
    foreach(group ${groups})
        set(unit "${CMAKE_CURRENT_BINARY_DIR}/units/${group}.cpp")
        file(CONFIGURE OUTPUT "${unit}" CONTENT "${includes_${group}}")
        set_source_files_properties("${unit}" PROPERTIES SKIP_AUTOGEN ON)
        target_sources(${target} PRIVATE "${unit}")
    endforeach()
endfunction()

# A static library of every source file below the calling folder.
function(burin_add_layer target)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
    add_library(${target} STATIC ${sources})
    burin_use_moc(${target})
    burin_group_by_folder(${target})
    target_link_libraries(${target} PUBLIC burin_settings)
    target_precompile_headers(${target} PRIVATE ${BURIN_PRECOMPILED_HEADERS} ${ARGN})
endfunction()

# Embeds a folder of the project, so that `shaders/a.frag` reads as `:/shaders/a.frag`.
function(burin_embed_folder target folder)
    file(GLOB_RECURSE files CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/${folder}/*")
    if(files)
        string(MAKE_C_IDENTIFIER "${folder}" name)
        qt_add_resources(${target} ${name} PREFIX "/" BASE "${PROJECT_SOURCE_DIR}" FILES ${files})
    endif()
endfunction()

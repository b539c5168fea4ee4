# Each folder tests/LAYER/TOPIC is one program, test_LAYER_TOPIC, and each *_test.cpp in it is one CTest test.
find_package(Qt6 REQUIRED COMPONENTS Test)

# Qt passes absolute folders to every test file, for a macro that we do not use. They would defeat ccache.
get_target_property(definitions Qt6::Test INTERFACE_COMPILE_DEFINITIONS)
list(FILTER definitions EXCLUDE REGEX "QT_TESTCASE_")
set_target_properties(Qt6::Test PROPERTIES INTERFACE_COMPILE_DEFINITIONS "${definitions}")

# Tests are compiled without optimisation: the heavy work is in the layers.
function(burin_prepare_test_target target)
    target_link_libraries(${target} PRIVATE burin_core Qt6::Test Qt6::Widgets)
    target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-O0>)
endfunction()

file(GLOB support_sources CONFIGURE_DEPENDS support/*.cpp support/*.h)
add_library(burin_test_support STATIC ${support_sources})
burin_prepare_test_target(burin_test_support)
target_precompile_headers(burin_test_support PRIVATE ${BURIN_PRECOMPILED_HEADERS} <QTest> <QTemporaryDir>)
set_source_files_properties(support/paths.cpp PROPERTIES SKIP_PRECOMPILE_HEADERS ON COMPILE_DEFINITIONS
    "BURIN_SOURCE_DIR=\"${PROJECT_SOURCE_DIR}\";BURIN_PROGRAM=\"$<TARGET_FILE:burin>\"")

foreach(layer core render ui app)
    file(GLOB topics CONFIGURE_DEPENDS LIST_DIRECTORIES true RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}/${layer}" ${layer}/*)
    foreach(topic ${topics})
        file(GLOB sources CONFIGURE_DEPENDS ${layer}/${topic}/*.cpp ${layer}/${topic}/*.h)
        if(NOT sources)
            continue()
        endif()
        set(target test_${layer}_${topic})
        add_executable(${target} ${sources})
        burin_prepare_test_target(${target})
        burin_use_moc(${target})
        burin_group_by_folder(${target})
        set_target_properties(${target} PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}")
        target_precompile_headers(${target} REUSE_FROM burin_test_support)
        target_link_libraries(${target} PRIVATE burin_test_support)

        set(launcher "")
        set(environment MESA_GL_VERSION_OVERRIDE=3.3 MESA_GLSL_VERSION_OVERRIDE=330 QTEST_FUNCTION_TIMEOUT=900000)
        if(layer STREQUAL "app")
            add_dependencies(${target} burin)
            target_link_libraries(${target} PRIVATE $<LINK_ONLY:burin_render>)
        elseif(NOT layer STREQUAL "core")
            # LINK_ONLY keeps the compile flags equal to those of the shared precompiled header.
            target_link_libraries(${target} PRIVATE $<LINK_ONLY:burin_${layer}>)
        endif()
        if(layer STREQUAL "ui")
            if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
                # CTest seeks it when the test runs, so it may be installed after the build was configured.
                set(launcher xvfb-run -a -s "-screen 0 1920x1200x24")
            endif()
        else()
            list(APPEND environment QT_QPA_PLATFORM=offscreen)
        endif()

        list(FILTER sources INCLUDE REGEX "_test\\.cpp$")
        foreach(source ${sources})
            get_filename_component(name "${source}" NAME_WE)
            add_test(NAME ${layer}/${topic}/${name} COMMAND ${launcher} $<TARGET_FILE:${target}> ${name} -nocrashhandler)
            set_tests_properties(${layer}/${topic}/${name} PROPERTIES ENVIRONMENT "${environment}" TIMEOUT 900
                SKIP_RETURN_CODE 77)
            if(name MATCHES "^(native|slow)_")
                set_tests_properties(${layer}/${topic}/${name} PROPERTIES TIMEOUT 3600)
            endif()
        endforeach()
    endforeach()
endforeach()

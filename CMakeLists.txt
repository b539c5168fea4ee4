cmake_minimum_required(VERSION 4.4)
project(Burin VERSION 0.1.0 DESCRIPTION "Pen-and-ink drawings from 3D models" LANGUAGES C CXX)

option(BURIN_TESTS "Build the tests" ON)
option(BURIN_UNITY_BUILD "Compile the files of each folder as one" ON)
option(BURIN_WARNINGS_AS_ERRORS "Fail the build on a compiler warning" OFF)

include(packaging/cmake/Settings.cmake)
find_package(Qt6 6.4 REQUIRED COMPONENTS Core Gui Concurrent Widgets Svg)
find_package(glm REQUIRED)
include(packaging/cmake/ParamKeys.cmake)

add_subdirectory(core)
add_subdirectory(render)
add_subdirectory(ui)
add_subdirectory(app)
include(packaging/cmake/Install.cmake)

if(BURIN_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()

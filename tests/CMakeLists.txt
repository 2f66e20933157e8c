find_package(doctest REQUIRED)

add_library(modulo_test_main STATIC main.cpp)
target_link_libraries(modulo_test_main PUBLIC doctest::doctest)
target_include_directories(modulo_test_main PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_compile_definitions(modulo_test_main PUBLIC MODULO_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

file(GLOB suites CONFIGURE_DEPENDS */CMakeLists.txt)
foreach(suite IN LISTS suites)
  cmake_path(GET suite PARENT_PATH folder)
  add_subdirectory(${folder})
endforeach()

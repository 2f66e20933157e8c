add_compile_options(-Wall -Wextra -Wno-missing-field-initializers)

# A layer of the program, made of the sources in the current folder. Its headers are included as "NAME/file.hpp".
# Each layer exposes only its own folder, so including a layer that it does not link fails to compile.
function(modulo_layer name)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
  list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
  # A folder with a build file of its own is another layer.
  file(GLOB_RECURSE inner_layers CMakeLists.txt)
  list(REMOVE_ITEM inner_layers ${CMAKE_CURRENT_LIST_FILE})
  foreach(inner IN LISTS inner_layers)
    cmake_path(GET inner PARENT_PATH folder)
    file(GLOB_RECURSE inner_sources ${folder}/*.cpp)
    list(REMOVE_ITEM sources ${inner_sources})
  endforeach()
  set(exposed ${PROJECT_BINARY_DIR}/include/${name})
  file(MAKE_DIRECTORY ${exposed})
  file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR} ${exposed}/${name} SYMBOLIC)
  if(NOT sources)
    set(sources ${CMAKE_CURRENT_BINARY_DIR}/headers_only.cpp)
    file(CONFIGURE OUTPUT ${sources} CONTENT "")
  endif()
  add_library(modulo_${name} STATIC ${sources})
  target_include_directories(modulo_${name} PUBLIC ${exposed})
  target_link_libraries(modulo_${name} PUBLIC ${ARGN})
endfunction()

# Marks a test that calls the layers itself, and does not start the program. The sanitizers run these.
add_custom_target(in_process_tests)
function(modulo_in_process test target)
  set_tests_properties(${test} PROPERTIES LABELS in_process)
  add_dependencies(in_process_tests ${target})
endfunction()

# A doctest program NAME_tests, made of the sources in the current folder.
function(modulo_tests name)
  file(GLOB sources CONFIGURE_DEPENDS *.cpp)
  add_executable(${name}_tests ${sources})
  target_link_libraries(${name}_tests PRIVATE modulo_test_main ${ARGN})
  add_test(NAME ${name} COMMAND ${name}_tests)
  modulo_in_process(${name} ${name}_tests)
endfunction()

# A Python unittest file that drives the program named by $MODULO. It can import from tests/support.
function(modulo_program_test name file)
  find_package(Python3 3.9 REQUIRED COMPONENTS Interpreter)
  add_test(NAME ${name} COMMAND Python3::Interpreter -B ${file})
  set_tests_properties(${name} PROPERTIES
    ENVIRONMENT "MODULO=$<TARGET_FILE:modulo>;PYTHONPATH=${PROJECT_SOURCE_DIR}/tests/support")
endfunction()

# Each test_NAME.py in the current folder, as the test PREFIX_NAME.
function(modulo_program_tests prefix)
  file(GLOB files CONFIGURE_DEPENDS test_*.py)
  foreach(file IN LISTS files)
    cmake_path(GET file STEM name)
    string(REGEX REPLACE "^test_" "${prefix}_" name ${name})
    modulo_program_test(${name} ${file})
  endforeach()
endfunction()

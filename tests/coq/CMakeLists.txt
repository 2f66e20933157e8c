add_executable(print_random_script print_random_script.cpp)
target_link_libraries(print_random_script PRIVATE modulo_random_scripts)

foreach(name IN ITEMS project random awkward large programs theories)
  modulo_program_test(coq_${name} ${CMAKE_CURRENT_SOURCE_DIR}/test_${name}.py)
endforeach()
set_property(TEST coq_random APPEND PROPERTY ENVIRONMENT "MODULO_RANDOM_SCRIPT=$<TARGET_FILE:print_random_script>")

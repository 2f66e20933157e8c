modulo_program_test(released_results ${CMAKE_CURRENT_SOURCE_DIR}/test_results.py)
modulo_program_test(released_shapes ${CMAKE_CURRENT_SOURCE_DIR}/test_shapes.py)

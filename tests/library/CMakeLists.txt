modulo_tests(library modulo_check)

add_test(NAME examples COMMAND modulo check ${PROJECT_SOURCE_DIR}/examples)
modulo_program_test(library_deciding ${CMAKE_CURRENT_SOURCE_DIR}/test_deciding.py)

modulo_tests(library modulo_check)

add_test(NAME examples COMMAND modulo check ${PROJECT_SOURCE_DIR}/examples)
modulo_program_tests(library)

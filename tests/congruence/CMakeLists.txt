modulo_program_test(congruence ${CMAKE_CURRENT_SOURCE_DIR}/test_congruence.py)

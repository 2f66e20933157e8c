modulo_program_test(import_tptp ${CMAKE_CURRENT_SOURCE_DIR}/test_tptp.py)
modulo_program_test(import_ari ${CMAKE_CURRENT_SOURCE_DIR}/test_ari.py)

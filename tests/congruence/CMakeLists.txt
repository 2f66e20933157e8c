modulo_program_test(congruence ${CMAKE_CURRENT_SOURCE_DIR}/test_congruence.py)
modulo_program_test(strict_orders ${CMAKE_CURRENT_SOURCE_DIR}/test_strict_orders.py)

modulo_program_test(bench_answers ${CMAKE_CURRENT_SOURCE_DIR}/test_answers.py)

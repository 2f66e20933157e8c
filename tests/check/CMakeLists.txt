modulo_tests(check modulo_check)
target_sources(check_tests PRIVATE ../scripts/marks.cpp)

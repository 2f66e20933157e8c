modulo_tests(library modulo_check)

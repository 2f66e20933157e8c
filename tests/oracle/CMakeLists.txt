modulo_tests(oracle modulo_match)

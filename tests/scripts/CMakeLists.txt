modulo_tests(scripts modulo_check)

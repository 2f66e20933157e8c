modulo_tests(tactics modulo_tactics)

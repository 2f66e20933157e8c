modulo_tests(prove modulo_prove)

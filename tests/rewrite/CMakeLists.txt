modulo_tests(rewrite modulo_prove)

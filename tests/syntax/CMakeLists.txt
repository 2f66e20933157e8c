modulo_tests(syntax modulo_syntax)

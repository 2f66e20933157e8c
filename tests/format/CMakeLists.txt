modulo_tests(format modulo_ide)

modulo_tests(scripts modulo_ide)

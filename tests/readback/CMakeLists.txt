modulo_tests(readback modulo_check)

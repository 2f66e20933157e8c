modulo_tests(kernel modulo_kernel)

modulo_layer(prove modulo_match modulo_kernel)

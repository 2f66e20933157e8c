modulo_layer(kernel modulo_term)

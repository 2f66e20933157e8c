modulo_layer(match modulo_term)

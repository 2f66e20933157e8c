modulo_layer(search modulo_tactics)

modulo_layer(ide modulo_check)

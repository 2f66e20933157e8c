modulo_layer(ide modulo_check utf8proc)

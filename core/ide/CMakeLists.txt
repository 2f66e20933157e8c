modulo_layer(ide modulo_check modulo_search utf8proc)

modulo_layer(convert modulo_ide)

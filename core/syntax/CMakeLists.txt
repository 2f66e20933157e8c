modulo_layer(syntax modulo_term utf8proc)

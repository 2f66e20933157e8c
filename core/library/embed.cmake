# Writes SCRIPTS to OUTPUT as C++ initialisers. Every byte is escaped, so that no text can end its literal.
set(entries "")
foreach(script IN LISTS SCRIPTS)
  cmake_path(GET script STEM name)
  file(READ ${script} bytes HEX)
  string(REGEX REPLACE "(..)" "\\\\x\\1" escaped "${bytes}")
  string(APPEND entries "Script{\"${name}\", \"${escaped}\"},\n")
endforeach()
file(WRITE ${OUTPUT} "${entries}")

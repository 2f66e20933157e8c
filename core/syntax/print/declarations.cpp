// Declarations as text.
#include <utility>

#include "syntax/print/printer.hpp"

namespace modulo::syntax {

std::string declaration_text(const Symbol& symbol) {
  if (symbol.parameters.empty()) return "const " + symbol.name + " : " + modulo::to_string(symbol.result);
  std::string text = "op " + symbol.name;
  const char* separator = " : ";
  for (const Sort sort : symbol.parameters) text.append(std::exchange(separator, ", ")).append(modulo::to_string(sort));
  text += " -> " + modulo::to_string(symbol.result);
  return symbol.fixity == Fixity{} ? text : text + "  " + to_string(symbol.fixity);
}

}  // namespace modulo::syntax

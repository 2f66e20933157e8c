#include "check/diagnostic.hpp"

#include <new>

#include "term/limits.hpp"
#include "term/symbol.hpp"

namespace modulo::check {

Diagnostic current_failure(Span span) {
  try {
    throw;
  } catch (const Cancelled&) {
    throw;
  } catch (const ItemError& error) {
    return error.diagnostic();
  } catch (const LawError& error) {
    return {span, Code::law, error.what()};
  } catch (const LimitError& error) {
    return {span, Code::limit, error.what()};
  } catch (const std::bad_alloc&) {
    return {span, Code::limit, "there is not enough memory to check this"};
  } catch (const std::exception& error) {
    return {span, Code::step, std::string("this could not be checked, because of a fault in Modulo: ") + error.what()};
  }
}

}  // namespace modulo::check

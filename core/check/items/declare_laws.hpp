// The laws of an `op`, `instance` and `proper`: which operator and relations they name, and whether they can stand.
#pragma once

#include "check/items/declared.hpp"

namespace modulo::check {

// A law that cannot stand is reported, and the others are kept.
void declare_own_laws(const Scope& scope, const Symbol* op, const syntax::LawsSyntax& written, Declared& declared);

// These declare everything, or throw.
void declare_instance(const Scope& scope, const syntax::InstanceItem& item, Budget& budget, Declared& declared);
void declare_proper(const Scope& scope, const syntax::ProperItem& item, Budget& budget, Declared& declared);

}  // namespace modulo::check

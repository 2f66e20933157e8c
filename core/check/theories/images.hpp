// Where an instance sends the parameters and definitions of its theory.
#pragma once

#include <map>
#include <set>
#include <span>
#include <string>
#include <vector>

#include "check/theories/instance.hpp"
#include "check/theories/theory.hpp"
#include "term/limits.hpp"

namespace modulo::check {

// Fills in the morphism and the treatments of an instance, whose sorts have their images already.
class ImageFinder {
 public:
  // `span` is that of the theory's name. `by` are the facts that are offered for the assumptions.
  ImageFinder(const Scope& scope, const syntax::Tree& tree, const Theory& theory, Span span,
              std::span<const FactPtr> by, Instance& instance, Budget& budget)
      : scope_(scope), tree_(tree), theory_(theory), span_(span), by_(by), instance_(instance), budget_(budget) {}

  // Gives the operators and relations that must be declared, by their originals' steps. Throws ItemError.
  std::map<std::size_t, Entity> find(std::span<const syntax::Renaming> renamings) &&;

 private:
  struct Misfit {
    Namespace space = Namespace::symbol;
    std::vector<Sort> sorts;
  };

  void place_symbol(const Symbol* symbol);
  void place_relation(const Relation* relation);
  void place_definition(const kernel::Definition& definition);
  void treat(const Symbol* op, kernel::Treatment treatment, const Symbol* target);

  const Symbol* new_symbol(const Symbol& original, std::vector<Sort> sorts, bool is_weak);
  [[nodiscard]] bool is_given_by(const kernel::Definition& definition, const Symbol* target,
                                 std::span<const FactPtr> others) const;
  [[nodiscard]] bool collides_with_new(const Symbol& op, std::span<const Sort> sorts) const;

  // What `with` makes of a parameter whose image has these sorts. Null if it says nothing of it.
  const Entity* renamed(const Entity& parameter, std::span<const Sort> sorts);
  [[nodiscard]] bool picks(const syntax::OperatorUse& written, const Entity& entity) const;
  void require_all_used() const;
  [[noreturn]] void refuse(const syntax::Renaming& renaming, const Misfit& misfit) const;
  [[noreturn]] void fail_to_find(const Entity& parameter, std::span<const Sort> sorts) const;

  const Scope& scope_;
  const syntax::Tree& tree_;
  const Theory& theory_;
  Span span_;
  std::span<const FactPtr> by_;
  Instance& instance_;
  Budget& budget_;
  std::span<const syntax::Renaming> renamings_;
  std::set<const syntax::Renaming*> used_;
  std::map<const syntax::Renaming*, Misfit> misfits_;  // what NEW should have been
  Morphism left_out_;
  std::size_t step_ = 0;
  std::map<std::size_t, Entity> declared_;
};

// The equations of a defined operator, even if they are hidden.
std::vector<FactPtr> equations_of(const Scope& scope, const Symbol* op);

// Whether a symbol, fact or rule list of a theory has only weak declarations here.
bool is_weak_in(const Scope& scope, const Entity& entity);

// Whether an instance, in another file, has copied a definition to just what this scope has already.
bool repeats_definition(const Scope& scope, const Instance& instance, const Symbol* copy);

}  // namespace modulo::check

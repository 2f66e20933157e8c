#include <doctest/doctest.h>

#include "product.hpp"
#include "scale.hpp"

namespace modulo::oracle {

TEST_CASE("regrouping never changes a normal form, whatever was normalised before") {
  Product seasoned;
  for (unsigned seed = 0; seed < scaled(2000U); ++seed) {
    Generator generator(seed);
    const Tree tree = generator.ground(1 + seed % 14);
    const Tree disguised = generator.disguise(normal(tree));
    INFO(tree.text, "  and  ", disguised.text);
    const Tree form = Product().normalise(tree);
    REQUIRE(seasoned.normalise(disguised).text == form.text);
    REQUIRE(normal(form).text == normal(tree).text);
    REQUIRE(form.text.size() == normal(tree).text.size());
  }
}

TEST_CASE("the order of instances depends on neither grouping nor earlier searches") {
  Product seasoned;
  for (unsigned seed = 5000; seed < 5000 + scaled(400U); ++seed) {
    Generator generator(seed);
    const Problem problem = generator.subterm_problem();
    const Problem disguised{generator.disguise(problem.pattern), generator.disguise(problem.subject)};
    INFO(problem.text(), "  and  ", disguised.text());
    const match::Units units = seed % 2 == 0 ? match::Units::any : match::Units::visible;
    REQUIRE(seasoned.instances(disguised, units, match::Places::shown) ==
            Product().instances(problem, units, match::Places::shown));
  }
}

}  // namespace modulo::oracle

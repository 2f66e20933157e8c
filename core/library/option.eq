# Values that may be missing.

import function

data Option('a) = none | some('a)

# The value, or else the one given.
define or_else : Option('a), 'a -> 'a
  or_else(none, y) = y
  or_else(some(x), y) = x

# Applies a function to the value, if there is one.
define map_option : ('a -> 'b), Option('a) -> Option('b)
  map_option(f, none) = none
  map_option(f, some(x)) = some(f(x))

# Goes on with the value, if there is one.
define bind : Option('a), ('a -> Option('b)) -> Option('b)
  bind(none, f) = none
  bind(some(x), f) = f(x)

# Mapping the identity changes nothing.
theorem option_map_id: forall o : Option('a), map_option(id, o) = o
proof
  cases o by simplify map_option, id
qed

# Two maps fuse.
theorem option_map_map: forall (f : ('b -> 'c)) (g : ('a -> 'b)) o,
  map_option(f, map_option(g, o)) = map_option(f ∘ g, o)
proof
  cases o by simplify map_option, ∘
qed

# Going on with `some` changes nothing.
theorem option_bind_some: forall o : Option('a), bind(o, some) = o
proof
  cases o by bind
qed

# Mapping is a way of going on.
theorem option_map_bind: forall (f : ('a -> 'b)) o, map_option(f, o) = bind(o, some ∘ f)
proof
  cases o by simplify map_option, bind, ∘
qed

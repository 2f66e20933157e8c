# A category. Objects are sorts, and `f ; g` is f followed by g.

# The arrows from 'a to 'b.
sort Hom('a, 'b)
const id : Hom('a, 'a)
op ; : Hom('a, 'b), Hom('b, 'c) -> Hom('a, 'c)   infixl 65   assoc unit id

# A section and a retraction of one arrow are equal.
theorem category_inverses_agree: forall (f : Hom('a, 'b)) (s r : Hom('b, 'a)),
  (section: s ; f = id) => (retraction: f ; r = id) => s = r
proof
  calc s
     = s ; f ; r   by retraction
     = r           by section
qed

# An arrow with a retraction is a monomorphism.
theorem category_split_mono: forall (f : Hom('a, 'b)) (r : Hom('b, 'a)) (g h : Hom('c, 'a)),
  (retraction: f ; r = id) => (same: g ; f = h ; f) => g = h
proof
  calc g
     = g ; f ; r   by retraction
     = h ; f ; r   by same
     = h           by retraction
qed

# An arrow with a section is an epimorphism.
theorem category_split_epi: forall (f : Hom('a, 'b)) (s : Hom('b, 'a)) (g h : Hom('b, 'c)),
  (section: s ; f = id) => (same: f ; g = f ; h) => g = h
proof
  calc g
     = s ; f ; g   by section
     = s ; f ; h   by same
     = h           by section
qed

# Two commuting squares that share the edge v make a commuting rectangle.
theorem category_paste:
  forall (f : Hom('a, 'b)) (g : Hom('b, 'c)) (f' : Hom('x, 'y)) (g' : Hom('y, 'z))
    (u : Hom('a, 'x)) (v : Hom('b, 'y)) (w : Hom('c, 'z)),
  (first: f ; v = u ; f') => (second: g ; w = v ; g') => f ; g ; w = u ; f' ; g'
  by second, first

import category

# Each fact: its statement, its direction, its variables, and that it needs each premise.
theorem category_inverses_agree_holds: forall (f : Hom('a, 'b)) (s r : Hom('b, 'a)), (section: s ; f = id) => (retraction: f ; r = id) => s = r proof instances category_inverses_agree with f := f, s := s, r := r
  apply category_inverses_agree with f := f, s := s, r := r qed
theorem category_inverses_agree_needs_1: forall (f : Hom('a, 'b)) (s r : Hom('b, 'a)), (retraction: f ; r = id) => s = r proof apply category_inverses_agree with f := f, s := s, r := r qed
theorem category_inverses_agree_needs_2: forall (f : Hom('a, 'b)) (s r : Hom('b, 'a)), (section: s ; f = id) => s = r proof apply category_inverses_agree with f := f, s := s, r := r qed
theorem category_split_mono_holds: forall (f : Hom('a, 'b)) (r : Hom('b, 'a)) (g h : Hom('c, 'a)), (retraction: f ; r = id) => (same: g ; f = h ; f) => g = h proof instances category_split_mono with f := f, r := r, g := g, h := h
  apply category_split_mono with f := f, r := r, g := g, h := h qed
theorem category_split_mono_needs_1: forall (f : Hom('a, 'b)) (r : Hom('b, 'a)) (g h : Hom('c, 'a)), (same: g ; f = h ; f) => g = h proof apply category_split_mono with f := f, r := r, g := g, h := h qed
theorem category_split_mono_needs_2: forall (f : Hom('a, 'b)) (r : Hom('b, 'a)) (g h : Hom('c, 'a)), (retraction: f ; r = id) => g = h proof apply category_split_mono with f := f, r := r, g := g, h := h qed
theorem category_split_epi_holds: forall (f : Hom('a, 'b)) (s : Hom('b, 'a)) (g h : Hom('b, 'c)), (section: s ; f = id) => (same: f ; g = f ; h) => g = h proof instances category_split_epi with f := f, s := s, g := g, h := h
  apply category_split_epi with f := f, s := s, g := g, h := h qed
theorem category_split_epi_needs_1: forall (f : Hom('a, 'b)) (s : Hom('b, 'a)) (g h : Hom('b, 'c)), (same: f ; g = f ; h) => g = h proof apply category_split_epi with f := f, s := s, g := g, h := h qed
theorem category_split_epi_needs_2: forall (f : Hom('a, 'b)) (s : Hom('b, 'a)) (g h : Hom('b, 'c)), (section: s ; f = id) => g = h proof apply category_split_epi with f := f, s := s, g := g, h := h qed
theorem category_paste_holds: forall (f : Hom('a, 'b)) (g : Hom('b, 'c)) (f' : Hom('x, 'y)) (g' : Hom('y, 'z)) (u : Hom('a, 'x)) (v : Hom('b, 'y)) (w : Hom('c, 'z)), (first: f ; v = u ; f') => (second: g ; w = v ; g') => f ; g ; w = u ; f' ; g' proof instances category_paste with f := f, g := g, f' := f', g' := g', u := u, v := v, w := w
  apply category_paste with f := f, g := g, f' := f', g' := g', u := u, v := v, w := w qed
theorem category_paste_needs_1: forall (f : Hom('a, 'b)) (g : Hom('b, 'c)) (f' : Hom('x, 'y)) (g' : Hom('y, 'z)) (u : Hom('a, 'x)) (v : Hom('b, 'y)) (w : Hom('c, 'z)), (second: g ; w = v ; g') => f ; g ; w = u ; f' ; g' proof apply category_paste with f := f, g := g, f' := f', g' := g', u := u, v := v, w := w qed
theorem category_paste_needs_2: forall (f : Hom('a, 'b)) (g : Hom('b, 'c)) (f' : Hom('x, 'y)) (g' : Hom('y, 'z)) (u : Hom('a, 'x)) (v : Hom('b, 'y)) (w : Hom('c, 'z)), (first: f ; v = u ; f') => f ; g ; w = u ; f' ; g' proof apply category_paste with f := f, g := g, f' := f', g' := g', u := u, v := v, w := w qed

sort E
const a b c : Hom(E, E)

# The laws of each binary operator.
show normalise (c ; a) ; (b ; a)
show normalise (id ; a) ; id

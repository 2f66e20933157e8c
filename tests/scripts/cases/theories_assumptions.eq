# `show assumptions` follows a copy to its original, and from there to what stands for the theory's assumptions.
theory band
  sort S
  op ∙ : S, S -> S  infixl 60  assoc
  op other : S -> S
  axiom band_idem: forall x, x ∙ x = x
  axiom unused: forall x, other(x) = other(other(x))
  theorem absorb: forall x y, x ∙ y ∙ x ∙ y = x ∙ y  by band_idem
end

sort B : band
sort C : band
theorem at_b: forall x y : B, x ∙ y ∙ x ∙ y = x ∙ y  by absorb
show assumptions at_b
#> instance (∙ : B, B -> B) : assoc
#> band_idem

op pair : B, C -> B
theorem at_both: forall x y, pair(x ∙ x, y ∙ y) = pair(x, y)  by band_idem, band_idem
show assumptions at_both
#> instance (∙ : B, B -> B) : assoc
#> band_idem (for B)
#> instance (∙ : C, C -> C) : assoc
#> band_idem (for C)

sort A
op + : A, A -> A  infixl 50  assoc
op f : A -> A
axiom add_self: forall x, x + x = x
theorem f_f: forall x, f(x) = f(f(x))  #! open-goal #: open
instance band for A with ∙ := +, other := f by add_self, f_f
theorem at_a: forall x y, x + y + x + y = x + y  by absorb  #! blocked #: blocked
show assumptions at_a
#> instance + : assoc
#> add_self
#> f_f (not proved)

# Through two theories.
theory wrapped
  sort W
  op ⊗ : W, W -> W  infixl 60  assoc
  op same : W -> W
  axiom times_self: forall x, x ⊗ x = x
  axiom same_same: forall x, same(x) = same(same(x))
  instance band for W with ∙ := ⊗, other := same by times_self, same_same
end
sort X : wrapped
theorem at_x: forall x y : X, x ⊗ y ⊗ x ⊗ y = x ⊗ y  by absorb
show assumptions at_x
#> instance (⊗ : X, X -> X) : assoc
#> times_self
#> same_same

# The name of a theorem with copies asks about the theorem as it was written.
show assumptions absorb
#> instance (∙ : S, S -> S) : assoc
#> band_idem

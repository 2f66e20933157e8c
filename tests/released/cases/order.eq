# The order of operands, occurrences and substitutions. Stored proofs rely on it: it must never change.
sort T
const 1 0 d c b a B é a1 a_ ab : T
op + : T, T -> T  infixl 50  assoc comm unit 0
op * : T, T -> T  infixl 60  assoc unit 1
op - : T -> T  prefix 70
op g : T -> T
op f : T -> T
op pair : T, T -> T
op dist : T, T -> T  comm

axiom unwrap: forall x, f(x) = x
axiom merge: forall x, x + x = x
axiom sum: forall x y, x + y = pair(x, y)
axiom product: forall x y, x * y = pair(x, y)
axiom both: forall x y, f(x) + f(y) = pair(x, y)
axiom any: forall x, x = g(x)
axiom one: 1 = d

show normalise g(a) + é + f(b) + -a + ab + a * b + f(a) + a_ + b + a1 + 1 + B + a
#> 1 + B + a + a1 + a_ + ab + b + é + a * b + -a + f(a) + f(b) + g(a)

show normalise f(a * b * c) + f(b * a) + f(a * b) + f(c)
#> f(c) + f(a * b) + f(a * b * c) + f(b * a)

show instances unwrap in pair(f(f(b)), f(a))
#> pair(_, f(a)) | x := f(b) | pair(f(b), f(a))
#> pair(f(_), f(a)) | x := b | pair(f(b), f(a))
#> pair(f(f(b)), _) | x := a | pair(f(f(b)), a)

show instances unwrap in f(c) + g(f(a)) + f(b)
#> f(c) + g(f(a)) + _ | x := b | b + f(c) + g(f(a))
#> f(b) + g(f(a)) + _ | x := c | c + f(b) + g(f(a))
#> f(b) + f(c) + g(_) | x := a | f(b) + f(c) + g(a)

show instances merge in f(a + a) + b + b + c + c
#> f(a + a) + _ | x := b + c | b + c + f(a + a)
#> b + b + f(a + a) + _ | x := c | b + b + c + f(a + a)
#> c + c + f(a + a) + _ | x := b | b + c + c + f(a + a)
#> b + b + c + c + f(_) | x := a | b + b + c + c + f(a)

show instances sum in a + b + c
#> _ | x := a, y := b + c | pair(a, b + c)
#> _ | x := b, y := a + c | pair(b, a + c)
#> _ | x := a + b, y := c | pair(a + b, c)
#> _ | x := c, y := a + b | pair(c, a + b)
#> _ | x := a + c, y := b | pair(a + c, b)
#> _ | x := b + c, y := a | pair(b + c, a)
#> a + _ | x := b, y := c | a + pair(b, c)
#> a + _ | x := c, y := b | a + pair(c, b)
#> b + _ | x := a, y := c | b + pair(a, c)
#> b + _ | x := c, y := a | b + pair(c, a)
#> c + _ | x := a, y := b | c + pair(a, b)
#> c + _ | x := b, y := a | c + pair(b, a)

show instances both in f(a) + f(b) + f(c)
#> f(c) + _ | x := a, y := b | f(c) + pair(a, b)
#> f(c) + _ | x := b, y := a | f(c) + pair(b, a)
#> f(b) + _ | x := a, y := c | f(b) + pair(a, c)
#> f(b) + _ | x := c, y := a | f(b) + pair(c, a)
#> f(a) + _ | x := b, y := c | f(a) + pair(b, c)
#> f(a) + _ | x := c, y := b | f(a) + pair(c, b)

show instances product in a * b * c
#> _ | x := a, y := b * c | pair(a, b * c)
#> _ | x := a * b, y := c | pair(a * b, c)
#> _ * c | x := a, y := b | pair(a, b) * c
#> a * _ | x := b, y := c | a * pair(b, c)

show instances any in a * b * c * d
#> _ | x := a * b * c * d | g(a * b * c * d)
#> _ * d | x := a * b * c | g(a * b * c) * d
#> _ * c * d | x := a * b | g(a * b) * c * d
#> a * _ | x := b * c * d | a * g(b * c * d)
#> a * _ * d | x := b * c | a * g(b * c) * d
#> a * b * _ | x := c * d | a * b * g(c * d)
#> _ * b * c * d | x := a | g(a) * b * c * d
#> a * _ * c * d | x := b | a * g(b) * c * d
#> a * b * _ * d | x := c | a * b * g(c) * d
#> a * b * c * _ | x := d | a * b * c * g(d)

show instances any in a + b + c
#> _ | x := a + b + c | g(a + b + c)
#> a + _ | x := b + c | a + g(b + c)
#> b + _ | x := a + c | b + g(a + c)
#> c + _ | x := a + b | c + g(a + b)
#> b + c + _ | x := a | b + c + g(a)
#> a + c + _ | x := b | a + c + g(b)
#> a + b + _ | x := c | a + b + g(c)

show instances one in f(1) * (a + b)
#> f(_) * (a + b) |  | f(d) * (a + b)
#> f(1) * (a + b) * _ |  | f(1) * (a + b) * d
#> _ * f(1) * (a + b) |  | d * f(1) * (a + b)
#> f(1) * _ * (a + b) |  | f(1) * d * (a + b)
#> f(1) * (b + a * _) |  | f(1) * (b + a * d)
#> f(1) * (b + _ * a) |  | f(1) * (b + d * a)
#> f(1) * (a + b * _) |  | f(1) * (a + b * d)
#> f(1) * (a + _ * b) |  | f(1) * (a + d * b)

show instances merge in a * b + c + c units
#> a * b + _ | x := c | c + a * b
#> c + c + a * b + _ | x := 0 | c + c + a * b
#> c + c + (a + _) * b | x := 0 | c + c + a * b
#> c + c + a * (b + _) | x := 0 | c + c + a * b

show match forall x y, dist(x, y) against dist(b, a)
#> x := a, y := b
#> x := b, y := a

show match forall x y, x + y against a + b + c
#> x := a, y := b + c
#> x := b, y := a + c
#> x := a + b, y := c
#> x := c, y := a + b
#> x := a + c, y := b
#> x := b + c, y := a

show match forall y x, y + x against a + b
#> y := b, x := a
#> y := a, x := b

show match forall x y, x + y against a + b units
#> x := a, y := b
#> x := b, y := a
#> x := 0, y := a + b
#> x := a + b, y := 0

show match forall x y, x + y + y against a + a + a + b + b
#> x := a + b + b, y := a
#> x := a + a + a, y := b
#> x := a, y := a + b

show match forall x y z, x + y + z against a + b + c
#> x := a, y := b, z := c
#> x := a, y := c, z := b
#> x := b, y := a, z := c
#> x := b, y := c, z := a
#> x := c, y := a, z := b
#> x := c, y := b, z := a

show match forall x y, f(x) + y against f(b) + c + f(a)
#> x := a, y := c + f(b)
#> x := b, y := c + f(a)

show match forall x y z, x * y * z against a * b * c * d
#> x := a, y := b, z := c * d
#> x := a, y := b * c, z := d
#> x := a * b, y := c, z := d

show match forall x y, x * y against a * b * c units
#> x := a, y := b * c
#> x := a * b, y := c
#> x := 1, y := a * b * c
#> x := a * b * c, y := 1

show match forall x y z, x * f(y) * z against a * f(b) * f(a) * c
#> x := a, y := b, z := f(a) * c
#> x := a * f(b), y := a, z := c

show match forall x y z u, pair(dist(x, y), z * u) against pair(dist(a, b), a * b * c)
#> x := a, y := b, z := a, u := b * c
#> x := a, y := b, z := a * b, u := c
#> x := b, y := a, z := a, u := b * c
#> x := b, y := a, z := a * b, u := c

theorem numbers_follow_the_listing: a + b + c = b + pair(c, a)
proof
  rewrite sum at 3 subst 2
qed
theorem attached_units_come_after_both_sides: a * b = f(1)  #: open
proof
  instances one  #! peculiar
  #> f(_) |  | f(d)
  #> a * b * _ |  | a * b * d
  #> _ * a * b |  | d * a * b
  #> a * _ * b |  | a * d * b
  admit  #! admitted
qed

# Names that differ only late.
const abcdefg abcdefgh abcdefgi abcdefghijklmno abcdefghijklmnop abcdefghijklmnoq abcdefghijklmnp : T
show normalise abcdefgi + abcdefghijklmnoq + abcdefghijklmnp + abcdefgh + abcdefghijklmnop + abcdefg + abcdefghijklmno
#> abcdefg + abcdefgh + abcdefghijklmno + abcdefghijklmnop + abcdefghijklmnoq + abcdefghijklmnp + abcdefgi

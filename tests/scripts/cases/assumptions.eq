sort Z
const 0 a b : Z
op + : Z, Z -> Z  infixl 50  assoc unit 0
op * : Z, Z -> Z  infixl 60
op f : Z -> Z
op g : Z, Z -> Z  comm
relation <= : Z  preorder
proper + : <=, <= -> <=

axiom unused: g(a, a) = a
axiom fixed: f(a) = a
axiom swap: forall x y, x * y = y * x
axiom below: a <= b

theorem plain: a = a
show assumptions plain  #> nothing
show assumptions fixed  #> fixed

theorem twice: f(f(a)) = a  by fixed, fixed
theorem through: f(f(f(a))) = f(a)  by twice
show assumptions through  #> fixed

# A law counts where its operator occurs, and a `proper` where its relation does too.
theorem regrouped: (a + 0) + b = a + b
show assumptions regrouped  #> instance + : assoc unit 0
theorem ordered: a + a <= a + b  by below
show assumptions ordered
#> instance + : assoc unit 0
#> relation <= : Z preorder
#> proper + : <=, <= -> <=
#> below

# A proved law stands for what proves it, from where it is registered.
theorem before: a * b = a * b
instance * : comm  by swap
theorem after: a * b = b * a
show assumptions before  #> nothing
show assumptions after  #> swap

theorem gap: f(b) = b  #! open-goal  #: open
theorem on_gap: f(f(b)) = b  by gap, gap  #: blocked
show assumptions on_gap  #> gap (not proved)
show assumptions missing  #! unknown-name

# Data and definitions assume nothing.
import list
theorem computed: sum(map((*)(2), [1, 2])) = gcd(12, 18)  by simplify
show assumptions computed  #> nothing
show assumptions list_reverse_reverse  #> nothing
show assumptions nat_mul_lcm  #> nothing
show assumptions reverse  #> nothing
show assumptions nat_zero_le  #> relation <= : Nat preorder  #> nat_le_add
theorem counted: forall xs ys : List(Z), length(xs ++ ys) = length(ys ++ xs)
show assumptions counted
#> relation ~ : List('a) equivalence
#> proper ++ : ~, ~ -> ~
#> instance ++ : comm for ~
#> proper length : ~ -> =

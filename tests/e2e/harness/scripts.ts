/** The first example of Braibant and Pous, "Tactics for Reasoning modulo AC in Coq", with its proof left to do. */
export const firstExample = `sort Z
const 0 : Z
op + : Z, Z -> Z  infixl 50  assoc comm unit 0
op - : Z -> Z     prefix 70

# Every element has an opposite.
axiom opp: forall x, x + -x = 0

theorem cancel: forall a b c, a + b + c + -(c + a) = b
`;

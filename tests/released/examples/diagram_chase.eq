# The cube lemma. Take a cube of arrows, from a top square A B C D down to a bottom square A' B' C' D'.
# If the four walls and the bottom commute, and the last vertical arrow is a monomorphism, the top commutes too.
#
#     A --f--> B          A' --f'--> B'
#     |g       |h         |g'        |h'         with a, b, c and d from each corner down to its primed one
#     C --k--> D          C' --k'--> D'

import category

sort A
sort B
sort C
sort D
sort A'
sort B'
sort C'
sort D'

const f : Hom(A, B)
const g : Hom(A, C)
const h : Hom(B, D)
const k : Hom(C, D)

const f' : Hom(A', B')
const g' : Hom(A', C')
const h' : Hom(B', D')
const k' : Hom(C', D')

const a : Hom(A, A')
const b : Hom(B, B')
const c : Hom(C, C')
const d : Hom(D, D')

axiom wall_f: f ; b = a ; f'
axiom wall_g: g ; c = a ; g'
axiom wall_h: h ; d = b ; h'
axiom wall_k: k ; d = c ; k'
axiom bottom: f' ; h' = g' ; k'
axiom d_is_mono: forall p q : Hom('x, D), p ; d = q ; d => p = q

theorem top: f ; h = g ; k
proof
  apply d_is_mono
  calc f ; h ; d
     = f ; b ; h'    by wall_h
     = a ; f' ; h'   by wall_f
     = a ; g' ; k'   by bottom
     = g ; c ; k'    by wall_g
     = g ; k ; d     by wall_k
qed

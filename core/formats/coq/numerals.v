
Require BinPos.

(* Numerals, whose proofs follow their digits. It assumes nothing. *)
Module Numerals.
Import BinNums BinPos.

(* That many ones, bracketed to the left. *)
Definition numeral (A : Type) (op : A -> A -> A) (one : A) (count : positive) : A :=
  match count with xH => one | _ => Pos.iter (fun sum => op sum one) one (Pos.pred count) end.

Lemma numeral_succ A op one p : numeral A op one (Pos.succ p) = op (numeral A op one p) one.
Proof.
  assert (step : forall q, numeral A op one (Pos.succ q) = Pos.iter (fun sum => op sum one) one q).
  { intro q. rewrite <- (Pos.pred_succ q) at 2. destruct q; reflexivity. }
  induction p as [| p _] using Pos.peano_ind; [reflexivity |]. rewrite !step. apply Pos.iter_succ.
Qed.

Section Sums.
Variables (A : Type) (E : A -> A -> Prop).
Hypothesis E_refl : forall x, E x x.
Hypothesis E_sym : forall x y, E x y -> E y x.
Hypothesis E_trans : forall x y z, E x y -> E y z -> E x z.
Variable op : A -> A -> A.
Hypothesis op_proper : forall x x' y y', E x x' -> E y y' -> E (op x y) (op x' y').
Variable one : A.

Lemma add (assoc : forall x y z, E (op (op x y) z) (op x (op y z))) (p q r : positive) :
  Pos.eqb (p + q) r = true -> E (op (numeral A op one p) (numeral A op one q)) (numeral A op one r).
Proof using E_refl E_sym E_trans op_proper.
  intro H. apply Pos.eqb_eq in H. subst r. induction q as [| q IH] using Pos.peano_ind.
  - rewrite Pos.add_1_r, numeral_succ. apply E_refl.
  - rewrite Pos.add_succ_r, !numeral_succ. eapply E_trans; [apply E_sym, assoc | auto].
Qed.

Lemma collapse (twice : E (op one one) one) (p : positive) : E (numeral A op one p) one.
Proof using E_refl E_sym E_trans op_proper.
  induction p as [| p IH] using Pos.peano_ind; [apply E_refl |].
  rewrite numeral_succ. eapply E_trans; [| exact twice]. auto.
Qed.
End Sums.

(* Unfold it before the operators, which would count in unary. *)
Strategy 50 [numeral].
End Numerals.

Declare Scope numeral_scope.
Delimit Scope numeral_scope with ones.
Number Notation BinNums.positive BinPos.Pos.of_num_int BinPos.Pos.to_num_uint : numeral_scope.

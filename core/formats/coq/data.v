
(* What data types need. It assumes nothing. *)
Module Data.

(* It recurses on the right, so that `add n 1` computes to `S n`. *)
Fixpoint add (m n : nat) : nat := match n with O => m | S k => S (add m k) end.

Lemma add_assoc x y z : add (add x y) z = add x (add y z).
Proof. induction z; simpl; auto. Qed.

Lemma add_unit_l x : add O x = x.
Proof. induction x; simpl; auto. Qed.

Lemma add_unit_r x : add x O = x.
Proof. reflexivity. Qed.

Lemma add_comm x y : add x y = add y x.
Proof.
  induction y as [| y IH]; simpl; [symmetry; apply add_unit_l |].
  rewrite IH. clear IH. induction x; simpl; auto.
Qed.

Lemma add_cancel x y z : add x z = add y z -> x = y.
Proof. induction z; simpl; auto. Qed.

Lemma absurd (P : Prop) : true = false -> P.
Proof. discriminate. Qed.

(* A value is larger than each recursive field, so it is no part of itself. *)
Inductive sizes := Done | More (size : nat) (rest : sizes).
Fixpoint size (s : sizes) : nat := match s with Done => 1 | More n rest => n + size rest end.
Fixpoint field (s : sizes) (i : nat) : nat :=
  match s with Done => 0 | More n rest => match i with O => n | S j => field rest j end end.

Lemma below a s : forall i, a <= field s i -> a < size s.
Proof.
  assert (grow : forall n b c, b <= c -> b <= n + c) by (induction n; simpl; auto).
  assert (positive : forall t, 1 <= size t) by (induction t; simpl; auto).
  induction s as [| n rest IH]; simpl; intros i H; [apply le_n_S, H |].
  destruct i; [| apply grow, (IH _ H)].
  induction H; simpl; [| apply le_S; assumption]. clear IH. induction a; simpl; [apply positive | apply le_n_S, IHa].
Qed.

Lemma within a s i : a <= field s i -> a <= size s.
Proof. intro H. apply le_S_n, le_S, (below _ _ _ H). Qed.

Lemma acyclic (P : Prop) a s i : a <= field s i -> a = size s -> P.
Proof.
  intros H same. apply below in H. rewrite <- same in H. clear same.
  induction a as [| a IH]; [inversion H | apply IH, le_S_n, H].
Qed.

(* Unfold these after what a script defines by them. *)
Strategy 200 [add size].
Strategy expand [field].
End Data.

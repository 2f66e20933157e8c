Require Setoid Morphisms.

(* What the proofs below need. It assumes nothing. *)
Module Modulo.
Import Setoid Morphisms.

Definition equal (A : Type) := @eq A.
Definition refl (A : Type) (x : A) : x = x := eq_refl.
Definition sym (A : Type) (x y : A) : x = y -> y = x := @eq_sym A x y.
Definition trans (A : Type) (x y z : A) : x = y -> y = z -> x = z := @eq_trans A x y z.
Definition under (A B : Type) (f : A -> B) (x y : A) : x = y -> f x = f y := @f_equal A B f x y.
Definition under2 (A : Type) (f : A -> A -> A) (x x' y y' : A) : x = x' -> y = y' -> f x y = f x' y' :=
  @f_equal2 A A A f x x' y y'.

Lemma weaken (A : Type) (R : A -> A -> Prop) : (forall x, R x x) -> forall x y, x = y -> R x y.
Proof. intros H x y []. apply H. Qed.

Lemma transport (A : Type) (R : A -> A -> Prop) (a b c d : A) : a = b -> R b c -> c = d -> R a d.
Proof. intros [] H []. exact H. Qed.

(* One associative operator, by reflection. An operand is its path in a table; the empty path is the unit. *)
Inductive path := P | L (p : path) | R (p : path).
Inductive tree := Atom (p : path) | Join (l r : tree).
Inductive word := Last (p : path) | Next (p : path) (w : word).
Inductive table (A : Type) := Leaf (a : A) | Fork (l r : table A).
Inductive optional (law : Prop) := Absent | Present (proof : law).
Arguments Absent {law}.
Arguments Present {law} proof.
Inductive neutral (A : Type) (E : A -> A -> Prop) (op : A -> A -> A) :=
| NoUnit
| Unit (u : A) (on_left : forall x, E (op u x) x) (on_right : forall x, E (op x u) x).

Fixpoint compare (p q : path) : comparison :=
  match p, q with
  | P, P => Eq
  | L p, L q | R p, R q => compare p q
  | P, _ | L _, R _ => Lt
  | _, _ => Gt
  end.

Lemma compare_eq p : forall q, compare p q = Eq -> p = q.
Proof. induction p; intros [] H; try discriminate; f_equal; auto. Qed.

Fixpoint same (v w : word) : bool :=
  match v, w with
  | Last p, Last q => match compare p q with Eq => true | _ => false end
  | Next p v, Next q w => match compare p q with Eq => same v w | _ => false end
  | _, _ => false
  end.

Lemma same_eq v : forall w, same v w = true -> v = w.
Proof.
  induction v as [p | p v IH]; intros [q | q w]; simpl; try discriminate;
    destruct (compare p q) eqn:C; try discriminate; intro; f_equal; auto using compare_eq.
Qed.

Definition join_pruned (l r : tree) : tree :=
  match l with Atom P => r | _ => match r with Atom P => l | _ => Join l r end end.
Fixpoint prune (t : tree) : tree := match t with Atom _ => t | Join l r => join_pruned (prune l) (prune r) end.

Fixpoint prepend (t : tree) (w : word) : word :=
  match t with Atom p => Next p w | Join l r => prepend l (prepend r w) end.
Fixpoint flatten (t : tree) : word := match t with Atom p => Last p | Join l r => prepend l (flatten r) end.

(* Merge sort, over a balanced tree. *)
Fixpoint grow (p : path) (t : tree) : tree :=
  match t with Atom _ => Join (Atom p) t | Join l r => Join (grow p r) l end.
Fixpoint balance (w : word) : tree := match w with Last p => Atom p | Next p w => grow p (balance w) end.
Fixpoint insert (p : path) (w : word) : word :=
  match w with
  | Last q => match compare p q with Gt => Next q (Last p) | _ => Next p w end
  | Next q rest => match compare p q with Gt => Next q (insert p rest) | _ => Next p w end
  end.
Fixpoint merge (v : word) : word -> word :=
  match v with
  | Last p => insert p
  | Next p v' =>
      fix into (w : word) : word :=
        match w with
        | Last q => insert q v
        | Next q w' => match compare p q with Gt => Next q (into w') | _ => Next p (merge v' w) end
        end
  end.
Fixpoint sort (t : tree) : word := match t with Atom p => Last p | Join l r => merge (sort l) (sort r) end.

Definition first (w : word) : path := match w with Last p | Next p _ => p end.
Fixpoint squeeze (w : word) : word :=
  match w with
  | Last _ => w
  | Next p w => match compare p (first w) with Eq => squeeze w | _ => Next p (squeeze w) end
  end.

Fixpoint lookup (A : Type) (t : table A) (p : path) : A :=
  match t with
  | Leaf _ a => a
  | Fork _ l r => match p with P => lookup A l P | L p => lookup A l p | R p => lookup A r p end
  end.

Section Operator.
Variables (A : Type) (E : A -> A -> Prop).
Hypothesis E_refl : forall x, E x x.
Hypothesis E_sym : forall x y, E x y -> E y x.
Hypothesis E_trans : forall x y z, E x y -> E y z -> E x z.
Variable op : A -> A -> A.
Hypothesis op_proper : forall x x' y y', E x x' -> E y y' -> E (op x y) (op x' y').
Hypothesis assoc : forall x y z, E (op (op x y) z) (op x (op y z)).
Variable comm : optional (forall x y, E (op x y) (op y x)).
Variable idem : optional (forall x, E (op x x) x).
Variable unit : neutral A E op.
Variable operands : table A.

Local Instance E_equivalence : Equivalence E := Build_Equivalence E E_refl E_sym E_trans.
Local Instance op_morphism : Proper (E ==> E ==> E) op := fun x x' H y y' => op_proper x x' y y' H.

Definition value (p : path) : A :=
  match p with
  | P => match unit with Unit _ _ _ u _ _ => u | NoUnit _ _ _ => lookup A operands P end
  | _ => lookup A operands p
  end.
Fixpoint eval (t : tree) : A := match t with Atom p => value p | Join l r => op (eval l) (eval r) end.
Fixpoint product (w : word) : A := match w with Last p => value p | Next p w => op (value p) (product w) end.

Definition without_units (t : tree) : tree := match unit with NoUnit _ _ _ => t | _ => prune t end.
Definition normal (t : tree) : word :=
  let flat := flatten (without_units t) in
  let sorted := match comm with Absent => flat | _ => sort (balance flat) end in
  match idem with Absent => sorted | _ => squeeze sorted end.

Lemma prune_sound t : E (eval (without_units t)) (eval t).
Proof.
  unfold without_units. destruct unit as [| u on_left on_right] eqn:U; [reflexivity |].
  assert (V : value P = u) by (unfold value; rewrite U; reflexivity).
  induction t as [| l IHl r IHr]; [reflexivity |]. cbn [prune eval]. rewrite <- IHl, <- IHr.
  destruct (prune l) as [[] |], (prune r) as [[] |]; cbn [join_pruned eval];
    rewrite ?V, ?on_left, ?on_right; reflexivity.
Qed.

Lemma prepend_sound t : forall w, E (product (prepend t w)) (op (eval t) (product w)).
Proof. induction t as [| l IHl r IHr]; intro; simpl; [| rewrite IHl, IHr, assoc]; reflexivity. Qed.

Lemma flatten_sound t : E (product (flatten t)) (eval t).
Proof. induction t as [| l _ r IH]; simpl; [| rewrite prepend_sound, IH]; reflexivity. Qed.

Section Commutative.
Hypothesis swap : forall x y, E (op x y) (op y x).

Lemma swap_first x y z : E (op x (op y z)) (op y (op x z)).
Proof. rewrite <- !assoc, (swap x y). reflexivity. Qed.

Lemma grow_sound p t : E (eval (grow p t)) (op (value p) (eval t)).
Proof. induction t as [| l _ r IH]; simpl; [| rewrite IH, assoc, (swap (eval r))]; reflexivity. Qed.

Lemma balance_sound w : E (eval (balance w)) (product w).
Proof. induction w as [| p w IH]; simpl; [| rewrite grow_sound, IH]; reflexivity. Qed.

Lemma insert_sound p w : E (product (insert p w)) (op (value p) (product w)).
Proof.
  induction w as [q | q w IH]; simpl; destruct (compare p q); simpl; try reflexivity.
  - apply swap.
  - rewrite IH. apply swap_first.
Qed.

Lemma merge_sound v : forall w, E (product (merge v w)) (op (product v) (product w)).
Proof.
  induction v as [p | p v IHv]; [apply insert_sound |]. induction w as [q | q w IHw].
  - rewrite swap. apply (insert_sound q (Next p v)).
  - simpl in *. destruct (compare p q); simpl; try (rewrite IHv, assoc; reflexivity).
    rewrite IHw. apply swap_first.
Qed.

Lemma sort_sound t : E (product (sort t)) (eval t).
Proof. induction t as [| l IHl r IHr]; simpl; [| rewrite merge_sound, IHl, IHr]; reflexivity. Qed.
End Commutative.

Lemma squeeze_sound : (forall x, E (op x x) x) -> forall w, E (product (squeeze w)) (product w).
Proof.
  intros twice w. induction w as [| p w IH]; simpl; [reflexivity |].
  destruct (compare p (first w)) eqn:C; simpl; rewrite IH; try reflexivity.
  rewrite (compare_eq _ _ C). destruct w; simpl; rewrite <- ?assoc, twice; reflexivity.
Qed.

Lemma normal_sound t : E (product (normal t)) (eval t).
Proof.
  rewrite <- (prune_sound t), <- flatten_sound. unfold normal. generalize (flatten (without_units t)).
  intro w. destruct idem, comm; rewrite ?squeeze_sound, ?sort_sound, ?balance_sound by assumption; reflexivity.
Qed.

Lemma rearrange (l r : tree) : same (normal l) (normal r) = true -> E (eval l) (eval r).
Proof. intro H. rewrite <- (normal_sound l), (same_eq _ _ H). apply normal_sound. Qed.
End Operator.

Definition computed : true = true := eq_refl.
(* Unfold these before the terms that they are compared with, which may be huge. *)
Strategy expand [equal eval value lookup].
End Modulo.


Require BinInt.

(* Equations of polynomials, by reflection. It assumes nothing. *)
Module Polynomials.
Import Setoid Morphisms BinNums BinPos BinNat BinInt Modulo Numerals.

Inductive exponent := Once | More (k : exponent) | Many (p : positive).
Inductive expression :=
| Atom (p : path)
| Zero
| One
| Numeral (p : positive)
| Sum (l r : expression)
| Product (l r : expression)
| Negation (e : expression)
| Difference (l r : expression)
| Power (e : expression) (k : exponent).

Fixpoint count (k : exponent) : positive :=
  match k with Once => xH | More k => Pos.succ (count k) | Many p => p end.

(* Atoms with their exponents. Neighbours differ, and are in order if the product commutes. *)
Definition monomial := list (path * positive).
Definition commuting := true.
Definition ordered := false.

Fixpoint prefix (commutes : bool) (a : path) (k : positive) (m : monomial) : monomial :=
  match m with
  | nil => cons (a, k) nil
  | cons (b, j) rest =>
      match compare a b, commutes with
      | Eq, _ => cons (a, Pos.add k j) rest
      | Gt, true => cons (b, j) (prefix commutes a k rest)
      | _, _ => cons (a, k) m
      end
  end.

Fixpoint concatenate (commutes : bool) (m n : monomial) : monomial :=
  match m with nil => n | cons (a, k) rest => prefix commutes a k (concatenate commutes rest n) end.

Fixpoint order (m n : monomial) : comparison :=
  match m, n with
  | nil, nil => Eq
  | nil, _ => Lt
  | _, nil => Gt
  | cons (a, k) m, cons (b, j) n =>
      match compare a b with Eq => match Pos.compare k j with Eq => order m n | c => c end | c => c end
  end.

Lemma order_eq m : forall n, order m n = Eq -> m = n.
Proof.
  induction m as [| [a k] m IH]; intros [| [b j] n]; simpl; try discriminate; [reflexivity |].
  destruct (compare a b) eqn:A; try discriminate. destruct (Pos.compare k j) eqn:K; try discriminate.
  intro H. rewrite (compare_eq _ _ A), (Pos.compare_eq _ _ K), (IH _ H). reflexivity.
Qed.

(* The natural numbers for a semiring, and the integers for a ring. *)
Record coefficients := {
  number : Type;
  plus : number -> number -> number;
  times : number -> number -> number;
  of_positive : positive -> number;
  sign : number;
  is_zero : number -> bool;
  equals : number -> number -> bool;
  equals_eq : forall a b, equals a b = true -> a = b
}.

Definition naturals := Build_coefficients N N.add N.mul Npos (Npos xH) (N.eqb N0) N.eqb (fun a b => proj1 (N.eqb_eq a b)).
Definition integers := Build_coefficients Z Z.add Z.mul Zpos (Zneg xH) (Z.eqb Z0) Z.eqb (fun a b => proj1 (Z.eqb_eq a b)).

Section Expansion.
Variables (C : coefficients) (commutes : bool).

(* In order, and with no coefficient zero. *)
Definition polynomial := list (monomial * number C).

Fixpoint sum (p : polynomial) : polynomial -> polynomial :=
  match p with
  | nil => fun q => q
  | cons (m, a) p' =>
      fix into (q : polynomial) : polynomial :=
        match q with
        | nil => p
        | cons (n, b) q' =>
            match order m n with
            | Lt => cons (m, a) (sum p' q)
            | Gt => cons (n, b) (into q')
            | Eq => let c := plus C a b in
                    match is_zero C c with true => sum p' q' | false => cons (m, c) (sum p' q') end
            end
        end
  end.

(* Many polynomials are added as in merge sort, with a binary counter of partial sums. *)
Fixpoint push (p : polynomial) (s : list (option polynomial)) : list (option polynomial) :=
  match s with
  | nil => cons (Some p) nil
  | cons None s => cons (Some p) s
  | cons (Some q) s => cons None (push (sum p q) s)
  end.

Fixpoint total (s : list (option polynomial)) : polynomial :=
  match s with nil => nil | cons None s => total s | cons (Some p) s => sum p (total s) end.

Fixpoint row (m : monomial) (a : number C) (q : polynomial) (s : list (option polynomial)) :=
  match q with
  | nil => s
  | cons (n, b) q => push (cons (concatenate commutes m n, times C a b) nil) (row m a q s)
  end.

Fixpoint rows (p q : polynomial) : list (option polynomial) :=
  match p with nil => nil | cons (m, a) p => row m a q (rows p q) end.

Definition multiply (p q : polynomial) : polynomial := total (rows p q).

Fixpoint squares (p : polynomial) (k : positive) : polynomial :=
  match k with
  | xH => p
  | xO k => let half := squares p k in multiply half half
  | xI k => let half := squares p k in multiply (multiply half half) p
  end.

Definition raise (p : polynomial) (k : positive) : polynomial :=
  match p with cons _ (cons _ _) => numeral polynomial multiply p k | _ => squares p k end.

Definition constant (a : number C) : polynomial := cons (nil, a) nil.

Fixpoint expand (e : expression) : polynomial :=
  match e with
  | Atom p => cons (cons (p, xH) nil, of_positive C xH) nil
  | Zero => nil
  | One => constant (of_positive C xH)
  | Numeral p => constant (of_positive C p)
  | Sum l r => sum (expand l) (expand r)
  | Product l r => multiply (expand l) (expand r)
  | Negation e => multiply (constant (sign C)) (expand e)
  | Difference l r => sum (expand l) (multiply (constant (sign C)) (expand r))
  | Power e k => raise (expand e) (count k)
  end.

Fixpoint alike (p q : polynomial) : bool :=
  match p, q with
  | nil, nil => true
  | cons (m, a) p, cons (n, b) q =>
      match order m n with Eq => match equals C a b with true => alike p q | false => false end | _ => false end
  | _, _ => false
  end.

Lemma alike_eq p : forall q, alike p q = true -> p = q.
Proof.
  induction p as [| [m a] p IH]; intros [| [n b] q]; simpl; try discriminate; [reflexivity |].
  destruct (order m n) eqn:M; try discriminate. destruct (equals C a b) eqn:A; try discriminate.
  intro H. rewrite (order_eq _ _ M), (equals_eq _ _ _ A), (IH _ H). reflexivity.
Qed.

Definition agree (l r : expression) : bool := alike (expand l) (expand r).
End Expansion.

Definition semiring_agree := agree naturals.
Definition ring_agree := agree integers.

Record powers (A : Type) (E : A -> A -> Prop) (mul : A -> A -> A) := Powers {
  index : Type;
  index_plus : index -> index -> index;
  index_one : index;
  pow : A -> index -> A;
  pow_one : forall x, E (pow x index_one) x;
  pow_succ : forall x n, E (pow x (index_plus n index_one)) (mul (pow x n) x)
}.

Definition no_powers A (E : A -> A -> Prop) mul (E_refl : forall x, E x x) : powers A E mul :=
  Powers A E mul nat (fun n _ => S n) O (fun x => nat_rect (fun _ => A) x (fun _ y => mul y x))
    E_refl (fun x n => E_refl _).

Section Meaning.
Variables (A : Type) (E : A -> A -> Prop) (add mul : A -> A -> A) (zero one : A).
Local Infix "==" := E (at level 70).
Local Infix "+" := add.
Local Infix "*" := mul.

Record semiring : Prop := Semiring {
  E_refl : forall x, x == x;
  E_sym : forall x y, x == y -> y == x;
  E_trans : forall x y z, x == y -> y == z -> x == z;
  add_proper : forall x y z w, x == y -> z == w -> x + z == y + w;
  mul_proper : forall x y z w, x == y -> z == w -> x * z == y * w;
  add_assoc : forall x y z, x + y + z == x + (y + z);
  add_comm : forall x y, x + y == y + x;
  zero_add : forall x, zero + x == x;
  mul_assoc : forall x y z, x * y * z == x * (y * z);
  one_mul : forall x, one * x == x;
  mul_one : forall x, x * one == x;
  mul_add : forall x y z, x * (y + z) == x * y + x * z;
  add_mul : forall x y z, (x + y) * z == x * z + y * z;
  zero_mul : forall x, zero * x == zero;
  mul_zero : forall x, x * zero == zero
}.

Variables (S : semiring) (comm : optional (forall x y, x * y == y * x)) (W : powers A E mul) (atoms : table A).

Local Instance equivalence : Equivalence E := Build_Equivalence E (E_refl S) (E_sym S) (E_trans S).
Local Instance add_morphism : Proper (E ==> E ==> E) add := fun x y H z w => add_proper S x y z w H.
Local Instance mul_morphism : Proper (E ==> E ==> E) mul := fun x y H z w => mul_proper S x y z w H.

Definition commutes : bool := match comm with Absent => ordered | _ => commuting end.
Local Notation ones := (numeral A add one).
Local Notation repeated := (numeral A mul).

Lemma add_zero x : x + zero == x.
Proof. rewrite (add_comm S). apply (zero_add S). Qed.

Lemma add_swap x y z : x + (y + z) == y + (x + z).
Proof. rewrite <- !(add_assoc S), (add_comm S x y). reflexivity. Qed.

Lemma numeral_add op x p q : Proper (E ==> E ==> E) op -> (forall x y z, op (op x y) z == op x (op y z)) ->
  numeral A op x (Pos.add p q) == op (numeral A op x p) (numeral A op x q).
Proof.
  intros proper assoc. symmetry.
  exact (Numerals.add A E (E_refl S) (E_sym S) (E_trans S) op (fun x y z w H => proper x y H z w) x assoc
           p q _ (Pos.eqb_refl _)).
Qed.

Definition ones_add p q := numeral_add add one p q add_morphism (add_assoc S).
Definition repeated_add x p q := numeral_add mul x p q mul_morphism (mul_assoc S).

Lemma ones_mul p q : ones (Pos.mul p q) == ones p * ones q.
Proof.
  induction q as [| q IH] using Pos.peano_ind; [rewrite Pos.mul_1_r, (mul_one S); reflexivity |].
  rewrite Pos.mul_succ_r, ones_add, numeral_succ, (mul_add S), (mul_one S), IH. apply (add_comm S).
Qed.

Lemma ones_central p x : x * ones p == ones p * x.
Proof.
  induction p as [| p IH] using Pos.peano_ind; [| rewrite numeral_succ, (mul_add S), (add_mul S), IH];
    rewrite (mul_one S), (one_mul S); reflexivity.
Qed.

Fixpoint index_of (k : exponent) : index _ _ _ W :=
  match k with
  | Once => index_one _ _ _ W
  | More k => index_plus _ _ _ W (index_of k) (index_one _ _ _ W)
  | Many p => numeral _ (index_plus _ _ _ W) (index_one _ _ _ W) p
  end.

Lemma pow_count x k : pow _ _ _ W x (index_of k) == repeated x (count k).
Proof.
  induction k as [| k IH | p]; cbn [index_of count]; [| | induction p as [| p IH] using Pos.peano_ind];
    try apply pow_one; rewrite !numeral_succ, pow_succ, IH; reflexivity.
Qed.

Fixpoint word (m : monomial) : A :=
  match m with nil => one | cons (a, k) m => repeated (lookup A atoms a) k * word m end.

Lemma prefix_sound a k m : word (prefix commutes a k m) == repeated (lookup A atoms a) k * word m.
Proof.
  induction m as [| [b j] m IH]; [reflexivity |]. cbn [prefix]. destruct (compare a b) eqn:H; [| reflexivity |].
  - rewrite (compare_eq _ _ H). cbn [word]. rewrite repeated_add. apply (mul_assoc S).
  - unfold commutes in *. destruct comm as [| swap]; [reflexivity |]. cbn [commuting word].
    rewrite IH, <- !(mul_assoc S). apply (mul_proper S); [apply swap | reflexivity].
Qed.

Lemma concatenate_sound m n : word (concatenate commutes m n) == word m * word n.
Proof.
  induction m as [| [a k] m IH]; cbn [concatenate word]; symmetry; [apply (one_mul S) |].
  rewrite prefix_sound, IH. apply (mul_assoc S).
Qed.

Section Coefficients.
Variables (neg : A -> A) (sub : A -> A -> A).

Fixpoint eval (e : expression) : A :=
  match e with
  | Atom p => lookup A atoms p
  | Zero => zero
  | One => one
  | Numeral p => ones p
  | Sum l r => eval l + eval r
  | Product l r => eval l * eval r
  | Negation e => neg (eval e)
  | Difference l r => sub (eval l) (eval r)
  | Power e k => pow _ _ _ W (eval e) (index_of k)
  end.

Variables (C : coefficients) (image : number C -> A).
Hypothesis image_plus : forall a b, image (plus C a b) == image a + image b.
Hypothesis image_times : forall a b, image (times C a b) == image a * image b.
Hypothesis image_central : forall a x, x * image a == image a * x.
Hypothesis image_positive : forall p, image (of_positive C p) == ones p.
Hypothesis image_zero : forall a, is_zero C a = true -> image a == zero.
Hypothesis image_sign : forall x, neg x == image (sign C) * x.
Hypothesis sub_neg : forall x y, sub x y == x + neg y.

Fixpoint value (p : polynomial C) : A :=
  match p with nil => zero | cons (m, a) p => image a * word m + value p end.

Lemma sum_sound p : forall q, value (sum C p q) == value p + value q.
Proof.
  induction p as [| [m a] p IHp]; [symmetry; apply (zero_add S) |].
  induction q as [| [n b] q IHq]; [symmetry; apply add_zero |].
  cbn [sum value] in *. destruct (order m n) eqn:H.
  - rewrite <- (order_eq _ _ H), (add_assoc S), (add_swap (value p)), <- (add_assoc S), <- (add_mul S).
    rewrite <- image_plus, <- IHp. destruct (is_zero C (plus C a b)) eqn:Z; [| reflexivity].
    rewrite (image_zero _ Z), (zero_mul S). symmetry. apply (zero_add S).
  - cbn [value]. rewrite IHp. symmetry. apply (add_assoc S).
  - cbn [value]. rewrite IHq. apply add_swap.
Qed.

Lemma push_sound s : forall p, value (total C (push C p s)) == value p + value (total C s).
Proof.
  induction s as [| [q |] s IH]; intro p; cbn [push total]; try apply sum_sound.
  rewrite IH, !sum_sound. apply (add_assoc S).
Qed.

Lemma row_sound m a q s : value (total C (row C commutes m a q s)) == image a * word m * value q + value (total C s).
Proof.
  induction q as [| [n b] q IH]; cbn [row value]; [rewrite (mul_zero S), (zero_add S); reflexivity |].
  rewrite push_sound, IH, (mul_add S), <- (add_assoc S). do 2 (apply (add_proper S); [| reflexivity]).
  cbn [value]. rewrite add_zero, concatenate_sound, image_times, !(mul_assoc S).
  rewrite <- (mul_assoc S (word m)), (image_central b (word m)), (mul_assoc S). reflexivity.
Qed.

Lemma multiply_sound p q : value (multiply C commutes p q) == value p * value q.
Proof.
  unfold multiply. induction p as [| [m a] p IH]; symmetry; [apply (zero_mul S) |].
  cbn [rows value]. rewrite row_sound, IH. apply (add_mul S).
Qed.

Lemma raise_sound p x k : value p == x -> value (raise C commutes p k) == repeated x k.
Proof.
  intro H. assert (by_squares : value (squares C commutes p k) == repeated x k).
  { induction k as [k IH | k IH |]; cbn [squares]; [rewrite Pos.xI_succ_xO, numeral_succ | | exact H];
      rewrite <- Pos.add_diag, repeated_add, !multiply_sound, IH, ?H; reflexivity. }
  destruct p as [| s [| t p]]; try exact by_squares. clear by_squares. unfold raise.
  induction k as [| k IH] using Pos.peano_ind; [exact H |]. rewrite !numeral_succ, multiply_sound, IH, H. reflexivity.
Qed.

Lemma constant_sound a : value (constant C a) == image a.
Proof. cbn [constant value word]. rewrite add_zero. apply (mul_one S). Qed.

Lemma expand_sound e : value (expand C commutes e) == eval e.
Proof.
  induction e as [p | | | p | l IHl r IHr | l IHl r IHr | e IH | l IHl r IHr | e IH k]; cbn [expand eval].
  - cbn [value word]. rewrite add_zero, image_positive, (one_mul S). apply (mul_one S).
  - reflexivity.
  - rewrite constant_sound. apply (image_positive xH).
  - rewrite constant_sound. apply image_positive.
  - rewrite sum_sound. apply (add_proper S); assumption.
  - rewrite multiply_sound. apply (mul_proper S); assumption.
  - rewrite multiply_sound, constant_sound, image_sign, IH. reflexivity.
  - rewrite sum_sound, multiply_sound, constant_sound, sub_neg, image_sign, IHl, IHr. reflexivity.
  - rewrite pow_count. apply raise_sound, IH.
Qed.

Lemma identity l r : agree C commutes l r = true -> eval l == eval r.
Proof. intro H. rewrite <- (expand_sound l), (alike_eq _ _ _ H). apply expand_sound. Qed.
End Coefficients.

Lemma semiring_identity l r :
  semiring_agree commutes l r = true -> eval (fun x => x) add l == eval (fun x => x) add r.
Proof.
  apply (identity _ _ naturals (fun a => match a with N0 => zero | Npos p => ones p end)); try reflexivity.
  - intros [| p] [| q]; try apply ones_add; symmetry; first [apply (zero_add S) | apply add_zero].
  - intros [| p] [| q]; try apply ones_mul; symmetry; first [apply (zero_mul S) | apply (mul_zero S)].
  - intros [| p] x; [rewrite (zero_mul S); apply (mul_zero S) | apply ones_central].
  - intros [| p] H; [reflexivity | discriminate].
  - symmetry. apply (one_mul S).
Qed.

Section Signs.
Variables (neg : A -> A) (sub : A -> A -> A).
Hypothesis add_neg : forall x, x + neg x == zero.
Hypothesis sub_neg : forall x y, sub x y == x + neg y.

Lemma neg_unique x y : x + y == zero -> neg x == y.
Proof. intro H. rewrite <- (add_zero (neg x)), <- H, add_swap, <- (add_assoc S), add_neg. apply (zero_add S). Qed.

Local Instance neg_morphism : Proper (E ==> E) neg.
Proof. intros x y H. apply neg_unique. rewrite H. apply add_neg. Qed.

Lemma neg_mul x y : neg x * y == neg (x * y).
Proof. symmetry. apply neg_unique. rewrite <- (add_mul S), add_neg. apply (zero_mul S). Qed.

Lemma mul_neg x y : x * neg y == neg (x * y).
Proof. symmetry. apply neg_unique. rewrite <- (mul_add S), add_neg. apply (mul_zero S). Qed.

Lemma neg_add x y : neg (x + y) == neg x + neg y.
Proof. apply neg_unique. rewrite (add_assoc S), (add_swap y), add_neg, add_zero. apply add_neg. Qed.

Definition signed (a : Z) : A := match a with Z0 => zero | Zpos p => ones p | Zneg p => neg (ones p) end.

Lemma signed_difference p q : signed (Z.pos_sub p q) == ones p + neg (ones q).
Proof.
  pose proof (Z.pos_sub_discr p q) as H. destruct (Z.pos_sub p q) as [| k | k]; rewrite H; cbn [signed]; symmetry.
  - apply add_neg.
  - rewrite ones_add, (add_comm S (ones q)), (add_assoc S), add_neg. apply add_zero.
  - rewrite ones_add, neg_add, <- (add_assoc S), add_neg. apply (zero_add S).
Qed.

Lemma ring_identity l r : ring_agree commutes l r = true -> eval neg sub l == eval neg sub r.
Proof.
  apply (identity _ _ integers signed); try reflexivity; try exact sub_neg.
  - intros [| p | p] [| q | q]; try (symmetry; first [apply (zero_add S) | apply add_zero]); cbn [plus integers Z.add].
    + apply ones_add.
    + apply signed_difference.
    + rewrite (add_comm S). apply signed_difference.
    + cbn [signed]. rewrite ones_add. apply neg_add.
  - intros [| p | p] [| q | q]; try (symmetry; first [apply (zero_mul S) | apply (mul_zero S)]);
      cbn [times integers Z.mul signed]; rewrite ones_mul, ?neg_mul, ?mul_neg; try reflexivity.
    symmetry. apply neg_unique. rewrite (add_comm S). apply add_neg.
  - intros [| p | p] x; cbn [signed]; [rewrite (zero_mul S); apply (mul_zero S) | apply ones_central |].
    rewrite neg_mul, mul_neg, ones_central. reflexivity.
  - intros [| p | p] H; [reflexivity | discriminate..].
  - intro x. cbn [sign integers signed numeral]. rewrite neg_mul, (one_mul S). reflexivity.
Qed.
End Signs.
End Meaning.

Notation computed agrees := (@eq_refl bool true <: agrees = true) (only parsing).

(* Unfold these before the terms that they are compared with, and the expansion after all else. *)
Strategy expand [eval index_of pow index_plus index_one index commutes commuting ordered].
Strategy 200 [semiring_agree ring_agree].
End Polynomials.

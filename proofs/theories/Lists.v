(** Ranges, sums, sorting, and the order of the items in a list. *)
From Coq Require Export ZArith List Bool Lia Permutation Sorted.
From Coq Require Import Orders Mergesort.
Export ListNotations.
#[export] Set Default Proof Using "All".
Open Scope Z_scope.

(** Turns the boolean tests among the hypotheses into propositions. *)
Ltac props :=
  repeat match goal with
  | H : _ && _ = true |- _ => apply andb_prop in H; destruct H
  | H : _ || _ = false |- _ => apply orb_false_elim in H; destruct H
  | H : negb _ = true |- _ => apply negb_true_iff in H
  | H : negb _ = false |- _ => apply negb_false_iff in H
  | H : (_ <=? _) = true |- _ => apply Z.leb_le in H
  | H : (_ <=? _) = false |- _ => apply Z.leb_gt in H
  | H : (_ <? _) = true |- _ => apply Z.ltb_lt in H
  | H : (_ <? _) = false |- _ => apply Z.ltb_ge in H
  | H : (_ =? _) = true |- _ => apply Z.eqb_eq in H
  | H : (_ =? _) = false |- _ => apply Z.eqb_neq in H
  end.

(** Splits on every test in the goal. *)
Ltac cases :=
  repeat match goal with
  | |- context [if ?b then _ else _] =>
      lazymatch b with context [if _ then _ else _] => fail | _ => destruct b eqn:? end
  end; props.

Ltac same_list := repeat (rewrite <- ?app_assoc; cbn [app]); reflexivity.

Fixpoint count_up (from : Z) (n : nat) : list Z :=
  match n with O => [] | S n => from :: count_up (from + 1) n end.

(** From a, and up to but without b. *)
Definition range (a b : Z) : list Z := count_up a (Z.to_nat (b - a)).

Lemma in_count_up n : forall a i, In i (count_up a n) <-> a <= i < a + Z.of_nat n.
Proof. induction n; intros; cbn [count_up In]; [|rewrite IHn]; lia. Qed.

Lemma in_range a b i : In i (range a b) <-> a <= i < b.
Proof. unfold range. rewrite in_count_up. lia. Qed.

Lemma range_NoDup a b : NoDup (range a b).
Proof.
  unfold range. generalize (Z.to_nat (b - a)). intros n. revert a.
  induction n; intros; constructor; auto. rewrite in_count_up. lia.
Qed.

Definition contains (l : list Z) (k : Z) := existsb (fun i => i =? k) l.

Lemma contains_in l k : contains l k = true -> In k l.
Proof. intros H. apply existsb_exists in H as (i & H & E). props. now subst. Qed.

Fixpoint sum (f : Z -> Z) (l : list Z) : Z :=
  match l with [] => 0 | i :: l => f i + sum f l end.

Lemma sum_perm f a b : Permutation a b -> sum f a = sum f b.
Proof. induction 1; cbn [sum]; lia. Qed.

Lemma sum_nonneg f l : (forall i, 0 <= f i) -> 0 <= sum f l.
Proof. intros H. induction l as [|i l]; cbn [sum]; [|specialize (H i)]; lia. Qed.

Fixpoint greatest (f : Z -> Z) (l : list Z) : Z :=
  match l with [] => 0 | i :: l => Z.max (f i) (greatest f l) end.

Lemma greatest_ge f l i : In i l -> f i <= greatest f l.
Proof. induction l; cbn [In greatest]; [tauto|]. intros [->|H]; [|apply IHl in H]; lia. Qed.

Lemma greatest_nonneg f l : 0 <= greatest f l.
Proof. induction l; cbn [greatest]; lia. Qed.

Lemma fold_left_keeps {A B} (P : A -> Prop) (f : A -> B -> A) l :
  (forall a b, In b l -> P a -> P (f a b)) -> forall a, P a -> P (fold_left f l a).
Proof. induction l; cbn; auto. Qed.

Module KeyOrder <: TotalLeBool.
  Definition t := (Z * Z)%type.
  Definition leb (a b : t) := fst a <=? fst b.
  Lemma leb_total a b : leb a b = true \/ leb b a = true.
  Proof. unfold leb. rewrite !Z.leb_le. lia. Qed.
End KeyOrder.
Module KeySort := Sort KeyOrder.

Definition sort_by (key : Z -> Z) (l : list Z) : list Z :=
  map snd (KeySort.sort (map (fun i => (key i, i)) l)).

Definition sorted_by (key : Z -> Z) : list Z -> Prop :=
  StronglySorted (fun i j => key i <= key j).

Lemma sort_by_perm key l : Permutation l (sort_by key l).
Proof.
  unfold sort_by. rewrite <- KeySort.Permuted_sort, map_map. cbn. now rewrite map_id.
Qed.

Lemma in_sort_by key l i : In i (sort_by key l) <-> In i l.
Proof. split; apply Permutation_in; [symmetry|]; apply sort_by_perm. Qed.

Lemma sort_by_sorted key l : sorted_by key (sort_by key l).
Proof.
  unfold sort_by. set (pairs := map _ l).
  assert (K : forall p, In p (KeySort.sort pairs) -> fst p = key (snd p)).
  { intros p H. rewrite <- KeySort.Permuted_sort in H.
    apply in_map_iff in H as (i & <- & _). reflexivity. }
  assert (S : StronglySorted (fun a b => is_true (KeyOrder.leb a b)) (KeySort.sort pairs)).
  { apply KeySort.StronglySorted_sort. unfold is_true, KeyOrder.leb. intros a b c ? ?.
    props. apply Z.leb_le. lia. }
  induction S as [|a r S IH F]; constructor; [apply IH; auto with datatypes|].
  rewrite Forall_forall in *. intros i H. apply in_map_iff in H as (b & <- & H).
  rewrite <- !K by auto with datatypes. apply Z.leb_le, F, H.
Qed.

Lemma sorted_by_filter key f l : sorted_by key l -> sorted_by key (filter f l).
Proof.
  induction 1 as [|a l S IH F]; cbn; [constructor|]. destruct (f a); auto. constructor; auto.
  rewrite Forall_forall in *. intros i H. apply filter_In in H. now apply F.
Qed.

Definition adjacent {A} (s : list A) (x y : A) := exists a b, s = a ++ x :: y :: b.
Definition before {A} (s : list A) (x y : A) := exists a m b, s = a ++ x :: m ++ y :: b.
Definition linked {A} (R : A -> A -> Prop) (s : list A) := forall x y, adjacent s x y -> R x y.

(** The same as [linked R (x :: l)], in the form that suits induction. *)
Fixpoint chain {A} (R : A -> A -> Prop) (x : A) (l : list A) : Prop :=
  match l with [] => True | y :: l => R x y /\ chain R y l end.

(** The last item of [x :: l]. *)
Fixpoint final {A} (x : A) (l : list A) : A := match l with [] => x | y :: l => final y l end.

Lemma chain_linked {A} (R : A -> A -> Prop) l : forall x, chain R x l <-> linked R (x :: l).
Proof.
  induction l as [|z l IH]; intros x; cbn [chain].
  - split; auto. intros _ u v ([|? [|]] & b & E); discriminate.
  - rewrite IH. split.
    + intros [H L] u v ([|w a] & b & E); [now injection E as <- <- _|].
      injection E as _ E. apply L. now exists a, b.
    + intros L. split; [apply L; now exists [], l|].
      intros u v (a & b & E). apply L. exists (x :: a), b. now rewrite E.
Qed.

Lemma chain_app {A} (R : A -> A -> Prop) a b :
  forall x, chain R x (a ++ b) <-> chain R x a /\ chain R (final x a) b.
Proof. induction a; intros; cbn; [|rewrite IHa]; tauto. Qed.

Lemma chain_map {A B} (R : A -> A -> Prop) (S : B -> B -> Prop) f l :
  (forall x y, R x y -> S (f x) (f y)) -> forall x, chain R x l -> chain S (f x) (map f l).
Proof. intros H. induction l; cbn; intuition. Qed.

Lemma chain_rises {A} (R : A -> A -> Prop) (f : A -> Z) l :
  (forall x y, R x y -> f x <= f y) ->
  forall x y, chain R x l -> In y (x :: l) -> f x <= f y <= f (final x l).
Proof.
  intros H. induction l as [|z l IH]; intros x y C Hy; cbn [final].
  - destruct Hy as [->|[]]. lia.
  - destruct C as [C1 C]. apply H in C1. pose proof (IH z z C (in_eq _ _)).
    destruct Hy as [->|Hy]; [|specialize (IH z y C Hy)]; lia.
Qed.

Lemma final_app {A} (a b : list A) : forall x, final x (a ++ b) = final (final x a) b.
Proof. induction a; cbn; auto. Qed.

Lemma final_split {A} (l : list A) : forall x, exists a, x :: l = a ++ [final x l].
Proof.
  induction l as [|y l IH]; intros x; [now exists []|].
  destruct (IH y) as [a E]. exists (x :: a). cbn. now rewrite E.
Qed.

Lemma final_in {A} (l : list A) x : In (final x l) (x :: l).
Proof. destruct (final_split l x) as [a ->]. apply in_elt. Qed.

Lemma linked_suffix {A} (R : A -> A -> Prop) a b : linked R (a ++ b) -> linked R b.
Proof. intros L x y (c & d & ->). apply L. exists (a ++ c), d. same_list. Qed.

Lemma adjacent_before {A} (s : list A) x y : adjacent s x y -> before s x y.
Proof. intros (a & b & E). now exists a, [], b. Qed.

Lemma before_in {A} (s : list A) x y : before s x y -> In x s /\ In y s.
Proof. intros (a & m & b & ->). split; [apply in_elt|]. apply in_or_app. right. right. apply in_elt. Qed.

Lemma before_right {A} (a b : list A) x y : In y b -> before (a ++ x :: b) x y.
Proof. intros H. apply in_split in H as (m & c & ->). now exists a, m, c. Qed.

Lemma before_left {A} (a b : list A) x y : In x a -> before (a ++ y :: b) x y.
Proof. intros H. apply in_split in H as (c & m & ->). exists c, m, b. same_list. Qed.

Lemma before_total {A} (s : list A) x y :
  In x s -> In y s -> x = y \/ before s x y \/ before s y x.
Proof.
  intros Hx Hy. apply in_split in Hx as (a & b & ->).
  apply in_app_or in Hy as [H|[H|H]]; auto using before_left, before_right.
Qed.

Lemma before_distinct {A B} (f : A -> B) s x y : NoDup (map f s) -> before s x y -> f x <> f y.
Proof.
  intros N (a & m & b & ->) E. rewrite map_app in N. apply NoDup_remove_2 in N.
  apply N, in_or_app. right. rewrite E. apply in_map, in_elt.
Qed.

Lemma adjacent_reversed {A B} (f : A -> B) s x y :
  adjacent s x y -> adjacent (rev (map f s)) (f y) (f x).
Proof.
  intros (a & b & ->). exists (rev (map f b)), (rev (map f a)).
  rewrite map_app, rev_app_distr. cbn. same_list.
Qed.

Lemma before_reversed {A B} (f : A -> B) s x y :
  before s x y -> before (rev (map f s)) (f y) (f x).
Proof.
  intros (a & m & b & ->). exists (rev (map f b)), (rev (map f m)), (rev (map f a)).
  rewrite map_app, rev_app_distr. cbn. rewrite map_app, rev_app_distr. cbn. same_list.
Qed.

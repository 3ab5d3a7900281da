(** Floyd and Warshall's least times, without the steps that no schedule takes. *)
From Pitstop Require Export Query.
Open Scope Z_scope.

Definition shorten n (may_follow : Z -> Z -> bool) (via : Z) (m : matrix Z) : matrix Z :=
  let onward := get m via in
  tabulate n (fun i =>
    let row := get m i in
    if may_follow i via
    then let first := get row via in tabulate n (fun j => Z.min (get row j) (first + get onward j))
    else row).

(** The last of the intermediate nodes is taken first. *)
Definition shortest_paths n may_follow (direct : matrix Z) (vias : list Z) : matrix Z :=
  fold_right (shorten n may_follow) direct vias.

Lemma shortest_paths_sound q s n may_follow direct :
  schedule q s -> (forall i, 0 <= delay q i) -> (forall i j, get2 direct i j = arc_time q i j) ->
  forall vias,
  (forall x y, before s x y -> In (fst y) vias -> may_follow (fst x) (fst y) = true) ->
  forall a x m y b, s = a ++ x :: m ++ y :: b -> (forall v, In v m -> In (fst v) vias) ->
  snd x + delay q (fst x) + get2 (shortest_paths n may_follow direct vias) (fst x) (fst y) <= snd y.
Proof.
  intros S D A. induction vias as [|k vias IH]; intros F a x m y b E M.
  - destruct m as [|v m]; [|destruct (M v (in_eq _ _))]. cbn [shortest_paths fold_right].
    rewrite A. apply (keeps_arcs q s S). now exists a, b.
  - specialize (IH (fun x y B H => F x y B (or_intror H))).
    unfold shortest_paths in *. cbn [fold_right]. set (sp := fold_right _ _ _) in *.
    unfold shorten. destruct (in_dec Z.eq_dec k (map fst m)) as [K|K].
    + apply in_map_iff in K as (v & <- & K). apply in_split in K as (m1 & m2 & ->).
      assert (E1 : s = a ++ x :: m1 ++ v :: m2 ++ y :: b) by (rewrite E; same_list).
      assert (E2 : s = (a ++ x :: m1) ++ v :: m2 ++ y :: b) by (rewrite E; same_list).
      pose proof (fun x y => before_distinct fst s x y (visits_once q s S)) as N.
      assert (M1 : forall w, In w m1 -> In (fst w) vias).
      { intros w W. destruct (M w) as [G|G]; auto with datatypes. destruct (N w v); auto.
        rewrite E2. apply before_left. auto with datatypes. }
      assert (M2 : forall w, In w m2 -> In (fst w) vias).
      { intros w W. destruct (M w) as [G|G]; auto with datatypes. destruct (N v w); auto.
        rewrite E2. apply before_right. auto with datatypes. }
      pose proof (IH _ _ _ _ _ E1 M1). pose proof (IH _ _ _ _ _ E2 M2). specialize (D (fst v)).
      arrays. rewrite F; [arrays; lia|do 3 eexists; exact E1|now left].
    + assert (M1 : forall w, In w m -> In (fst w) vias).
      { intros w W. destruct (M w W) as [->|G]; auto. destruct K. now apply in_map. }
      specialize (IH _ _ _ _ _ E M1). arrays. cases; arrays; lia.
Qed.

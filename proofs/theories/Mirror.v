(** The mirror image of a query runs backward from time u. *)
From Pitstop Require Export Query.
Open Scope Z_scope.

Definition mirror (u : Z) (q : query) : query :=
  {| node_count := node_count q; nodes := nodes q; origin := destination q; destination := origin q;
     arc_time := fun i j => arc_time q j i; least_time := fun i j => least_time q j i;
     allowed := fun i j => allowed q j i; delay := delay q;
     opens := fun i => u - closes q i - delay q i; closes := fun i => u - opens q i - delay q i |}.

Definition mirror_visit u q (v : visit) : visit := (fst v, u - snd v - delay q (fst v)).
Definition mirror_visits u q s := rev (map (mirror_visit u q) s).

Lemma mirror_visits_twice u q s : mirror_visits u q (mirror_visits u q s) = s.
Proof.
  unfold mirror_visits. rewrite map_rev, rev_involutive, map_map.
  rewrite <- (map_id s) at 2. apply map_ext. intros [i t]. unfold mirror_visit. cbn. f_equal. lia.
Qed.

Lemma mirror_schedule u q s : schedule q s -> schedule (mirror u q) (mirror_visits u q s).
Proof.
  intros [N A (t & rest & B) (pre & t' & E) W L].
  assert (M : map fst (mirror_visits u q s) = rev (map fst s)).
  { unfold mirror_visits. now rewrite map_rev, map_map. }
  split.
  - rewrite M. now apply NoDup_rev.
  - intros i. rewrite M, <- in_rev. apply A.
  - rewrite E. unfold mirror_visits. rewrite map_app, rev_app_distr. do 2 eexists. reflexivity.
  - rewrite B. do 2 eexists. reflexivity.
  - intros v H. apply in_rev, in_map_iff in H as (x & <- & H). apply W in H.
    unfold within in *. cbn. lia.
  - intros x y H. apply (adjacent_reversed (mirror_visit u q)) in H.
    fold (mirror_visits u q (mirror_visits u q s)) in H. rewrite mirror_visits_twice in H.
    apply L in H. unfold follows in *. cbn in *. lia.
Qed.

Lemma mirror_schedule_back u q s : schedule (mirror u q) s -> schedule q (mirror_visits u q s).
Proof.
  intros S. destruct (mirror_schedule u _ s S) as [N A B E W L]. split; auto.
  intros v H. apply W in H. unfold within in *. cbn in H. lia.
Qed.

Lemma mirror_refines u q : valid q -> refines q (mirror u q).
Proof.
  intros V. split; [|intros [s S]; eexists; apply mirror_schedule, S].
  destruct V as [R D P A L U]. split; cbn; auto; intros s x y S H; apply mirror_schedule_back in S.
  - apply (before_reversed (mirror_visit u q)), (L _ _ _ S) in H. cbn in H. lia.
  - apply (adjacent_reversed (mirror_visit u q)), (U _ _ _ S) in H. exact H.
Qed.

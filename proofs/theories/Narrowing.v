(** The steps of a record, each of which narrows one window. *)
From Pitstop Require Export Mirror.
Open Scope Z_scope.

(** A forced predecessor, or else all usable arcs, show that node j cannot start before t. *)
Definition starts_from q j t :=
  existsb (fun k => precedes q k j && (t <=? soonest q k (opens q k) j)) (nodes q)
  || negb (j =? origin q)
     && forallb (fun k => (t <=? next q k (opens q k) j) || negb (usable q k j)) (nodes q).

Lemma starts_from_sound q s v t :
  valid q -> schedule q s -> In v s -> starts_from q (fst v) t = true -> t <= snd v.
Proof.
  intros V S Hv H. apply orb_prop in H as [H|H].
  - apply existsb_exists in H as (k & K & H). apply andb_prop in H as [P H].
    destruct (visit_of q s k S K) as [tk T], (before_total s _ _ T Hv) as [<-|[B|B]].
    + unfold precedes in P. props. now cbn in *.
    + apply (least_holds q V s _ _ S) in B. apply (keeps_windows q s S) in T.
      unfold within, soonest in *. cbn [fst snd] in *. props. lia.
    + apply (precedes_sound q s _ _ V S) in B. cbn [fst] in B. congruence.
  - apply andb_prop in H as [O H]. rewrite forallb_forall in H.
    assert (exists x, adjacent s x v) as [x A].
    { destruct (begins q s S) as (t0 & rest & ->), Hv as [<-|Hv]; [props; now cbn in O|].
      apply in_split in Hv as (a & b & ->). destruct (final_split a (origin q, t0)) as [c E].
      eexists _, c, b. rewrite app_comm_cons, E. same_list. }
    destruct (before_in _ _ _ (adjacent_before _ _ _ A)) as [Hx _].
    specialize (H _ (node_of q s x S Hx)). rewrite (usable_sound q s x v V S A), orb_false_r in H.
    apply (keeps_arcs q s S) in A. apply (keeps_windows q s S) in Hx, Hv.
    unfold within, follows, next in *. props. lia.
Qed.

Definition with_windows (q : query) (e l : array Z) : query :=
  {| node_count := node_count q; nodes := nodes q; origin := origin q; destination := destination q;
     arc_time := arc_time q; least_time := least_time q; allowed := allowed q; delay := delay q;
     opens := fun i => get e i; closes := fun i => get l i |}.

Lemma with_windows_refines q e l :
  valid q -> (forall i, opens q i <= get e i /\ get l i <= closes q i) ->
  (forall s v, schedule q s -> In v s -> get e (fst v) <= snd v <= get l (fst v)) ->
  refines q (with_windows q e l).
Proof.
  intros V Inside Keeps. split.
  - assert (Back : forall s, schedule (with_windows q e l) s -> schedule q s).
    { intros s [N A B E W L]. split; auto. intros v H. apply W in H.
      specialize (Inside (fst v)). unfold within in *. cbn in H. lia. }
    destruct V. split; cbn; eauto.
  - intros [s S]. exists s. pose proof (fun v => Keeps s v S). destruct S. split; auto.
Qed.

Definition cut_window q j later earlier :=
  with_windows q
    (tabulate (node_count q) (fun i => if i =? j then opens q i + later else opens q i))
    (tabulate (node_count q) (fun i => if i =? j then closes q i - earlier else closes q i)).

(** Closing a window earlier is opening its mirror image later. Any mirror image will do. *)
Definition read_step (f : file) (q : query) (pos : Z) : option (query * Z) :=
  let? (side, pos) := number f 0 (2 * node_count q - 1) pos in
  let j := side / 2 in
  let? (ticks, pos) := number f 1 (closes q j - opens q j + 1) pos in
  if Z.even side
  then require starts_from q j (opens q j + ticks) in Some (cut_window q j ticks 0, pos)
  else let m := mirror 0 q in
       require starts_from m j (opens m j + ticks) in Some (cut_window q j 0 ticks, pos).

Lemma read_step_refines f q pos q' pos' : valid q -> read_step f q pos = Some (q', pos') -> refines q q'.
Proof.
  unfold read_step. intros V H. take H as [side p1] E1. take H as [ticks p2] E2.
  apply number_range in E2. clear E1. revert E2 H. generalize (side / 2). intros j T H.
  destruct (Z.even side); pass H as R; injection H as <- _;
    (apply with_windows_refines; [exact V|intros i; arrays; cases; lia|]);
    intros s v S Hv; pose proof (keeps_windows q s S v Hv) as W; unfold within in W;
    arrays; cases; try lia; subst j.
  - apply (starts_from_sound q s v _ V S Hv) in R. lia.
  - apply (starts_from_sound _ (mirror_visits 0 q s) (mirror_visit 0 q v)) in R.
    + cbn [mirror opens mirror_visit snd] in R. lia.
    + apply mirror_refines, V.
    + apply mirror_schedule, S.
    + apply -> in_rev. now apply in_map.
Qed.

Definition read_steps (f : file) (q : query) (pos : Z) : option (query * Z) :=
  let? (count, pos) := number f 0 (64 * node_count q) pos in
  loop (fun '(count, q, pos) =>
          if count =? 0 then Some (inr (q, pos)) else
          let? (q, pos) := read_step f q pos in Some (inl (count - 1, q, pos)))
       (count, q, pos).

Lemma read_steps_refines f q pos q' pos' : valid q -> read_steps f q pos = Some (q', pos') -> refines q q'.
Proof.
  unfold read_steps. intros V H. take H as [count p] E.
  apply (loop_sound (fun s => refines q (snd (fst s))) (fun r => refines q (fst r)) _ _ _ H).
  - now split.
  - clear. intros [[c u] p] o R H. destruct (c =? 0); [now injection H as <-|].
    take H as [u' p'] E. injection H as <-. apply read_step_refines in E; [|apply R].
    unfold refines in *. cbn in *. tauto.
Qed.

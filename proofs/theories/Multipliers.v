(** The multiplier rule: no walk earns the multipliers of all that is unvisited. *)
From Pitstop Require Export CompletionBounds.
Open Scope Z_scope.

Definition falls_short (step : Z) (multiplier : array Z) (ng : array (list Z)) (values : table)
    (l : label) (todo : list Z) : Z -> Z -> bool :=
  let room := 0 - sum (fun k => get multiplier k) todo in
  let known := fun k => Z.testbit (visited l) k in
  fun j t =>
    let value := get2 (layer_at values (t / step)) j (encode known (get ng j)) in
    (room <? value - get multiplier j) || (value =? no_walk).

Lemma completion_finishes q l v rest :
  valid q -> reached q l -> completion q l (v :: rest) ->
  finishes q (get (successors q (usable_arcs q))) v rest.
Proof.
  intros V R C. destruct (completion_usable q l _ V R C) as [_ A], C as [[N U] W [_ F] E].
  assert (Nodes : forall x, In x (v :: rest) -> In (fst x) (nodes q)) by (intros; now apply U, in_map).
  cbn [final] in E. clear U. revert v A N W F E Nodes.
  induction rest as [|y rest IH]; intros v A N W F E Nodes; apply NoDup_cons_iff in N as [Nv N];
    cbn [finishes]; do 3 (split; [auto with datatypes|]); [exact E|].
  destruct A as [[A1 _] A], F as [F1 F]. do 2 (split; [auto|]). apply IH; auto with datatypes.
Qed.

Lemma falls_short_sound q step multiplier ng values :
  valid q -> 0 < step -> (forall i, In i (nodes q) -> 0 <= opens q i) ->
  completion_bounds q step (fun _ j => get multiplier j) (get ng) (get (successors q (usable_arcs q)))
    = Some values ->
  sound_rule q (falls_short step multiplier ng values).
Proof.
  intros V P O T l todo j t rest R U _ C. pose proof (completion_finishes q l _ _ V R C) as F.
  destruct (first_move _ _ _ _ _ C) as (J & _ & W & _). apply O in J. unfold next in W.
  assert (B := fun H => completion_bounds_sound _ _ _ _ _ V P _ T (t / step) rest H (j, t)
                          (encode (fun k => Z.testbit (visited l) k) (get ng j)) F).
  cbn [fst snd] in B. unfold falls_short. rewrite (sum_perm _ _ _ (completion_perm q l _ _ U C)).
  assert (S : forall r i, collected (fun _ j => get multiplier j) i r = sum (fun k => get multiplier k) r).
  { induction r; intros; cbn [collected sum]; congruence. }
  rewrite S in B. cbn [map sum fst]. set (value := get2 _ _ _) in *.
  lapply B; [clear B; intros B|apply Z.div_pos; lia].
  lapply B; [clear B; intros B|split; apply Z.div_le_mono; lia]. lapply B.
  - unfold ceiling, no_walk. intros L. apply orb_false_intro; [apply Z.ltb_ge|apply Z.eqb_neq]; lia.
  - apply encode_forgets. intros k K H. destruct C as [[_ Un] _ _ _].
    destruct (proj1 (Un k) (or_intror H)). congruence.
Qed.

Definition read_customer (f : file) (q : query) (pos : Z) : option (Z * list Z * Z) :=
  let? (multiplier, pos) := signed_number f pos in
  let? (length, pos) := number f 0 12 pos in
  let? (ng, pos) := read_each (number f 1 (node_count q - 2)) (range 0 length) pos in
  Some (multiplier, ng, pos).

(** Bounds the memory. An entry takes eight bytes, and there is one for each row and each move. *)
Definition max_table_entries := 2 ^ 29.
Definition table_entries q step (ng succ : array (list Z)) :=
  sum (fun i => top_clock q step
                + (closes q i / step - opens q i / step + 1 + Z.of_nat (length (get succ i)))
                  * (memory_count (get ng i) + 1)) (nodes q).

Definition read_table (f : file) (q : query) (succ : array (list Z)) (step pos : Z) : option (rule * Z) :=
  let? (customers, pos) := read_each (read_customer f q) (range 1 (node_count q - 1)) pos in
  let entry := fun i => nth (Z.to_nat i) ((0, []) :: customers) (0, []) in
  let multiplier := tabulate (node_count q) (fun i => fst (entry i)) in
  let ng := tabulate (node_count q) (fun i => snd (entry i)) in
  require forallb (fun i => 0 <=? opens q i) (nodes q) in
  require (top_clock q step <? 2 ^ 18) && (table_entries q step ng succ <=? max_table_entries) in
  let? values := completion_bounds q step (fun _ j => get multiplier j) (get ng) (get succ) in
  Some (falls_short step multiplier ng values, pos).

Lemma read_table_sound f q step pos r pos' :
  valid q -> 0 < step -> read_table f q (successors q (usable_arcs q)) step pos = Some (r, pos') ->
  sound_rule q r.
Proof.
  unfold read_table. intros V P H.
  take H as [customers p'] C. pass H as O. pass H as Caps. take H as values T. injection H as <- _.
  apply falls_short_sound; auto. rewrite forallb_forall in O. intros. now apply Z.leb_le, O.
Qed.

(** The present tables with their slots, the latest first, since it excuses most. *)
Definition tables := list (Z * rule).
Definition sound_tables q : tables -> Prop := Forall (fun t => sound_rule q (snd t)).

Definition any_table (present : tables) (l : label) (todo : list Z) : Z -> Z -> bool :=
  let tests := map (fun t => snd t l todo) present in
  fun j t => existsb (fun test => test j t) tests.

Lemma any_table_sound q present : sound_tables q present -> sound_rule q (any_table present).
Proof.
  unfold any_table. intros H l todo j t rest R U S C.
  induction H as [|x r X _ IH]; cbn [map existsb]; auto.
  apply orb_false_intro; [exact (X _ _ _ _ _ R U S C)|exact IH].
Qed.

(** Version 1 has at most one table, before the first depth. *)
Definition read_only_table f q succ (pos : Z) : option (tables * Z) :=
  let? (step, pos) := number f 0 (2 ^ 61) pos in
  if step =? 0 then Some ([], pos) else
  let? (r, pos) := read_table f q succ step pos in Some ([(1, r)], pos).

Lemma read_only_table_sound f q pos present pos' :
  valid q -> read_only_table f q (successors q (usable_arcs q)) pos = Some (present, pos') ->
  sound_tables q present.
Proof.
  unfold read_only_table. intros V H. take H as [step p] E. apply number_range in E.
  destruct (Z.eqb_spec step 0); [injection H as <- _; constructor|].
  take H as [r p'] T. injection H as <- _. apply read_table_sound in T; auto; [|lia]. now repeat constructor.
Qed.

Definition read_tables f q succ (present : tables) (pos : Z) : option (tables * Z) :=
  loop (fun '(present, pos) =>
          let? (slot, pos) := number f 0 8 pos in
          if slot =? 0 then Some (inr (present, pos)) else
          let others := filter (fun t => negb (fst t =? slot)) present in
          let? (step, pos) := number f 1 (2 ^ 61) pos in
          let? (r, pos) := read_table f q succ step pos in
          Some (inl ((slot, r) :: others, pos)))
       (present, pos).

Lemma read_tables_sound f q present pos present' pos' :
  valid q -> sound_tables q present ->
  read_tables f q (successors q (usable_arcs q)) present pos = Some (present', pos') -> sound_tables q present'.
Proof.
  intros V P H.
  apply (loop_sound (fun s => sound_tables q (fst s)) (fun s => sound_tables q (fst s)) _ _ _ H); auto.
  clear - V. intros [present pos] o P H. take H as [slot p1] E1. destruct (slot =? 0); [now injection H as <-|].
  take H as [step p2] E2. apply number_range in E2. take H as [r p3] T. injection H as <-.
  apply read_table_sound in T; auto; [|lia]. constructor; auto.
  revert P. apply incl_Forall, incl_filter.
Qed.

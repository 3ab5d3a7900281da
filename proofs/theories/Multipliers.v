(** The multiplier rule: even the best walk, paid for all that is unvisited, ends too late. *)
From Pitstop Require Export CompletionBounds.
Open Scope Z_scope.

Definition too_late (step : Z) (multiplier : array Z) (ng : array (list Z)) (values : table)
    (limit : Z) (l : label) (todo : list Z) : Z -> Z -> bool :=
  let room := limit - sum (fun k => get multiplier k) todo in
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

Lemma too_late_sound q step multiplier ng values :
  valid q -> 0 < step -> (forall i, In i (nodes q) -> 0 <= opens q i) ->
  completion_bounds q step (fun _ j => get multiplier j) (get ng) (get (successors q (usable_arcs q)))
    = Some values ->
  sound_rule q (too_late step multiplier ng values (256 * (closes q (destination q) / step))).
Proof.
  intros V P O T l todo j t rest R U _ C. pose proof (completion_finishes q l _ _ V R C) as F.
  destruct (first_move _ _ _ _ _ C) as (J & _ & W & _). apply O in J. unfold next in W.
  assert (B := fun H => completion_bounds_sound _ _ _ _ _ V P _ T (t / step) rest H (j, t)
                          (encode (fun k => Z.testbit (visited l) k) (get ng j)) F).
  cbn [fst snd] in B. unfold too_late. rewrite (sum_perm _ _ _ (completion_perm q l _ _ U C)).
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
  let? (code, pos) := number f 0 (2 ^ 28) pos in
  let? (length, pos) := number f 0 12 pos in
  let? (ng, pos) := read_each (number f 1 (node_count q - 2)) (range 0 length) pos in
  Some (if Z.even code then code / 2 else - ((code + 1) / 2), ng, pos).

(** Bounds the memory. An entry takes eight bytes, and there is one for each row and each move. *)
Definition max_table_entries := 2 ^ 29.
Definition table_entries q step (ng succ : array (list Z)) :=
  sum (fun i => top_clock q step
                + (closes q i / step - opens q i / step + 1 + Z.of_nat (length (get succ i)))
                  * (memory_count (get ng i) + 1)) (nodes q).

Definition read_multipliers (f : file) (q : query) (succ : array (list Z)) (pos : Z)
    : option (rule * Z) :=
  let? (step, pos) := number f 0 (2 ^ 61) pos in
  if step =? 0 then Some (fun _ _ _ _ => false, pos) else
  let? (customers, pos) := read_each (read_customer f q) (range 1 (node_count q - 1)) pos in
  let entry := fun i => nth (Z.to_nat i) ((0, []) :: customers) (0, []) in
  let multiplier := tabulate (node_count q) (fun i => fst (entry i)) in
  let ng := tabulate (node_count q) (fun i => snd (entry i)) in
  require forallb (fun i => 0 <=? opens q i) (nodes q) in
  require (top_clock q step <? 2 ^ 18) && (table_entries q step ng succ <=? max_table_entries) in
  let? values := completion_bounds q step (fun _ j => get multiplier j) (get ng) (get succ) in
  Some (too_late step multiplier ng values (256 * (closes q (destination q) / step)), pos).

Lemma read_multipliers_sound f q pos r pos' :
  valid q -> read_multipliers f q (successors q (usable_arcs q)) pos = Some (r, pos') -> sound_rule q r.
Proof.
  unfold read_multipliers. intros V H. take H as [step p] E. apply number_range in E.
  destruct (Z.eqb_spec step 0); [now injection H as <- _|].
  take H as [customers p'] C. pass H as O. pass H as Caps. take H as values T. injection H as <- _.
  apply too_late_sound; auto; [lia|]. rewrite forallb_forall in O. intros. now apply Z.leb_le, O.
Qed.

(** The Held-Karp step removes arcs by their reduced time. A route enters each customer once and
    each cut at least once, and leaves every node but the last once. *)
From Pitstop Require Export Label.
Open Scope Z_scope.

(** A multiplier, and a set of customers. *)
Notation cut := (Z * array bool)%type (only parsing).

Fixpoint entering (cuts : list cut) (i j : Z) : Z :=
  match cuts with
  | [] => 0
  | (y, inside) :: cuts => (if get inside j && negb (get inside i) then y else 0) + entering cuts i j
  end.

Fixpoint cut_total (cuts : list cut) : Z :=
  match cuts with [] => 0 | (y, _) :: cuts => y + cut_total cuts end.

Definition is_cut q (c : cut) :=
  (0 <=? fst c) && negb (get (snd c) (origin q)) && existsb (fun k => get (snd c) k) (nodes q).

Fixpoint least_of (f : Z -> Z) (l : list Z) : Z :=
  match l with [] => 0 | [i] => f i | i :: l => Z.min (f i) (least_of f l) end.

Lemma least_of_le f l i : In i l -> least_of f l <= f i.
Proof.
  induction l as [|a l IH]; [easy|]. cbn [least_of].
  intros [->|H]; destruct l; try easy; [|apply IH in H]; lia.
Qed.

(** The sum of a weight over the arcs of a route. *)
Fixpoint along (w : Z -> Z -> Z) (x : visit) (rest : list visit) : Z :=
  match rest with [] => 0 | y :: rest => w (fst x) (fst y) + along w y rest end.

Lemma along_nonneg w rest : forall x,
  chain (fun x y => 0 <= w (fst x) (fst y)) x rest ->
  0 <= along w x rest /\ chain (fun a b => w (fst a) (fst b) <= along w x rest) x rest.
Proof.
  induction rest as [|y rest IH]; intros x C; cbn [along chain]; [split; [lia|auto]|].
  destruct C as [C1 C]. apply IH in C as [N C]. repeat split; try lia.
  apply chain_linked. intros a b A. apply chain_linked in C. specialize (C a b A). cbv beta in C. lia.
Qed.

Lemma cut_entered y (inside : array bool) rest : 0 <= y -> forall x,
  let total := along (fun i j => if get inside j && negb (get inside i) then y else 0) x rest in
  0 <= total /\
  forall v, get inside (fst x) = false -> In v rest -> get inside (fst v) = true -> y <= total.
Proof.
  intros Y. cbv zeta. induction rest as [|z rest IH]; intros x; cbn [along]; [now split|].
  destruct (IH z) as [N E]. split; [destruct (_ && _); lia|]. intros v X I K. rewrite X.
  destruct (get inside (fst z)) eqn:G; cbn [andb negb]; [lia|].
  destruct I as [->|I]; [congruence|]. specialize (E v eq_refl I K). lia.
Qed.

Lemma along_add w w' rest : forall x,
  along (fun i j => w i j + w' i j) x rest = along w x rest + along w' x rest.
Proof. induction rest; intros; cbn [along]; [|rewrite IHrest]; lia. Qed.

Lemma cuts_entered q t rest cuts :
  schedule q ((origin q, t) :: rest) -> forallb (is_cut q) cuts = true ->
  cut_total cuts <= along (entering cuts) (origin q, t) rest.
Proof.
  intros S. induction cuts as [|[y inside] cuts IH]; intros H.
  - clear. generalize (origin q, t). induction rest; intros; cbn; [lia|apply IHrest].
  - apply andb_prop in H as [C H]. apply IH in H. unfold is_cut in C. cbn [fst snd] in C.
    apply andb_prop in C as [C K]. apply andb_prop in C as [Y O]. apply negb_true_iff in O.
    apply Z.leb_le in Y. apply existsb_exists in K as (k & N & K).
    destruct (visit_of q _ k S N) as [tk [[= <- _]|T]]; [congruence|].
    pose proof (proj2 (cut_entered y inside rest Y (origin q, t)) _ O T K) as E.
    cbn [cut_total entering]. rewrite (along_add _ (entering cuts)). lia.
Qed.

Section Step.
  Variables (q : query) (step : Z) (multiplier : array Z) (cuts : list cut).

  Definition rounded_time i j := 256 * (delay q i + arc_time q i j) / step.
  Definition reduced_time i j := rounded_time i j - get multiplier j - entering cuts i j.

  (** A node with no way out leaves no arc at all. *)
  Definition remaining_arcs : matrix bool :=
    let n := node_count q in
    let arcs := usable_arcs q in
    let succ := successors q arcs in
    let u := tabulate n (fun i => least_of (reduced_time i) (get succ i)) in
    let bound := sum (fun i => get multiplier i) (nodes q) - get multiplier (origin q) + cut_total cuts
                 + sum (fun i => get u i) (nodes q) - get u (destination q) in
    let room := 256 * closes q (destination q) / step - bound in
    let way_out := forallb (fun i => (i =? destination q) || existsb (fun _ => true) (get succ i)) (nodes q) in
    tabulate2 n (fun i j => way_out && get2 arcs i j && (reduced_time i j - get u i <=? room)).

  Hypotheses (V : valid q) (step_pos : 0 < step) (departure : 0 <= opens q (origin q))
             (Cuts : forallb (is_cut q) cuts = true).

  Lemma along_rounded rest : forall x, chain (follows q) x rest ->
    step * along rounded_time x rest <= 256 * (snd (final x rest) - snd x).
  Proof.
    induction rest as [|y rest IH]; intros x C; cbn [along final]; [lia|].
    destruct C as [F C]. apply IH in C. unfold follows in F. unfold rounded_time at 1.
    pose proof (Z.mul_div_le (256 * (delay q (fst x) + arc_time q (fst x) (fst y))) step step_pos). lia.
  Qed.

  Lemma along_reduced u rest : forall x,
    along (fun i j => reduced_time i j - u i) x rest
    = along rounded_time x rest - sum (fun i => get multiplier i) (map fst rest)
      - along (entering cuts) x rest - (u (fst x) + sum u (map fst rest) - u (fst (final x rest))).
  Proof.
    induction rest as [|y rest IH]; intros x; cbn [along final map sum]; [lia|].
    rewrite IH. unfold reduced_time. lia.
  Qed.

  Theorem remaining_arcs_sound s x y :
    schedule q s -> adjacent s x y -> get2 remaining_arcs (fst x) (fst y) = true.
  Proof.
    intros S A. unfold remaining_arcs. set (succ := successors q _).
    assert (Succ : forall a b, adjacent s a b -> In (fst b) (get succ (fst a))).
    { intros a b H. apply filter_In. split; [|now apply (usable_sound q s)].
      apply (node_of q s b S). now apply adjacent_before, before_in in H. }
    clearbody succ. cbv zeta. unfold usable_arcs. arrays.
    rewrite (usable_sound q s x y V S A), andb_true_r. apply andb_true_intro.
    destruct (ends q s S) as (pre & back & E). split.
    - apply forallb_forall. intros i N. destruct (visit_of q s i S N) as [t T].
      apply in_split in T as (a & [|z b] & T).
      + rewrite T in E. apply app_inj_tail in E as [_ [= -> _]]. now rewrite Z.eqb_refl.
      + apply orb_true_iff. right. apply existsb_exists. exists (fst z). split; auto.
        apply (Succ (i, t) z). now exists a, b.
    - set (u := fun i => least_of (reduced_time i) (get succ i)).
      change (least_of (reduced_time (fst x)) _) with (u (fst x)).
      change (least_of (reduced_time (destination q)) _) with (u (destination q)).
      assert (P : Permutation (nodes q) (map fst s)).
      { apply NoDup_Permutation; [rewrite (nodes_range q V); apply range_NoDup|apply S|].
        intros i. symmetry. apply S. }
      rewrite !(sum_perm _ _ _ P). destruct (begins q s S) as (t & rest & ->).
      assert (F : final (origin q, t) rest = (destination q, back)).
      { destruct (final_split rest (origin q, t)) as [a F]. rewrite F in E. now apply app_inj_tail in E. }
      pose proof (keeps_windows q _ S _ (in_eq _ _)) as [W0 _].
      pose proof (keeps_windows q _ S _ (final_in _ _)) as [_ W1].
      pose proof (along_rounded rest _ (proj2 (chain_linked _ _ _) (keeps_arcs q _ S))) as T.
      pose proof (cuts_entered q t rest cuts S Cuts) as C.
      destruct (along_nonneg (fun i j => reduced_time i j - u i) rest (origin q, t)) as [_ L].
      { apply chain_linked. intros a b H. apply Zle_minus_le_0, least_of_le, Succ, H. }
      apply chain_linked in L. specialize (L x y A). cbv beta in L. rewrite along_reduced in L.
      rewrite F in *. cbn [map sum fst snd] in *.
      assert (B : along rounded_time (origin q, t) rest <= 256 * closes q (destination q) / step).
      { apply Z.div_le_lower_bound; lia. }
      apply Z.leb_le. clear - L B C. lia.
  Qed.
End Step.

Definition with_arcs (q : query) (arcs : matrix bool) : query :=
  {| node_count := node_count q; nodes := nodes q; origin := origin q; destination := destination q;
     arc_time := arc_time q; least_time := least_time q; allowed := fun i j => get2 arcs i j;
     delay := delay q; opens := opens q; closes := closes q |}.

Definition read_cut (f : file) (q : query) (pos : Z) : option (cut * Z) :=
  let last_customer := node_count q - 2 in
  let? (y, pos) := number f 0 (2 ^ 27) pos in
  let? (length, pos) := number f 1 last_customer pos in
  let? (members, pos) := read_each (number f 1 last_customer) (range 0 length) pos in
  Some (y, tabulate (node_count q) (contains members), pos).

Definition read_held_karp (f : file) (q : query) (pos : Z) : option (query * Z) :=
  let? (step, pos) := number f 1 (2 ^ 61) pos in
  let? (customers, pos) := read_each (signed_number f) (range 1 (node_count q - 1)) pos in
  let? (count, pos) := number f 0 (node_count q) pos in
  let? (cuts, pos) := read_each (read_cut f q) (range 0 count) pos in
  require (0 <=? opens q (origin q)) && forallb (is_cut q) cuts in
  let multiplier := tabulate (node_count q) (fun i => nth (Z.to_nat i) (0 :: customers) 0) in
  Some (with_arcs q (remaining_arcs q step multiplier cuts), pos).

Lemma read_held_karp_keeps f q pos q' pos' : valid q -> read_held_karp f q pos = Some (q', pos') -> keeps q q'.
Proof.
  unfold read_held_karp. intros V H. take H as [step p1] E1. apply number_range in E1.
  take H as [customers p2] E2. take H as [count p3] E3. take H as [cuts p4] E4. pass H as R.
  injection H as <- _. apply andb_prop in R as [O C]. apply Z.leb_le in O.
  assert (Same : forall arcs s, schedule (with_arcs q arcs) s <-> schedule q s).
  { intros arcs s. split; intros []; now split. }
  split; [|split; [reflexivity|intros s; apply Same]].
  split; try apply V; intros s x y S; apply Same in S; [now apply (least_holds q V)|].
  apply remaining_arcs_sound; auto. lia.
Qed.

(** The checker of whole certificates, and the theorem about it. *)
From Pitstop Require Export Narrowing LabelCheck WholeTicks Horizon Coverage InstanceFile Sha256.
Open Scope Z_scope.

Definition read_claim (f : file) inst (h pos : Z) : option (refutation * Z) :=
  let? (s, pos) := number f 0 (size inst) pos in
  let? (a, pos) := number f 0 h pos in
  let? (b, pos) := number f a h pos in
  let? (mark, pos) := number f 0 (if 1 <? s then 1 else 0) pos in
  let? (u, pos) := number f 0 (2 * h) pos in
  Some ({| at_node := s - 1; first_start := a; last_start := b; shifted := mark =? 1; deadline := u |}, pos).

(** Kind 1 ends with an empty window, kind 2 with labels, and kind 3 with labels in the mirror image. *)
Definition refute (f : file) (kind u : Z) (q : query) (pos : Z) : option Z :=
  let? (q, pos) := read_steps f q pos in
  if has_empty_window q then require kind =? 1 in Some pos
  else require negb (kind =? 1) in check_labels f (stored (if kind =? 2 then q else mirror u q)) pos.

Lemma refute_sound f kind u q pos pos' : valid q -> refute f kind u q pos = Some pos' -> ~ answered q.
Proof.
  unfold refute. intros V H A. take H as [q' p] S. apply read_steps_refines in S as [V' A']; auto.
  apply A' in A. destruct (has_empty_window q') eqn:E; [now apply (empty_window_sound q')|].
  pass H as K. rewrite stored_same in H. destruct (mirror_refines u q' V').
  destruct (kind =? 2); apply check_labels_sound in H; auto.
Qed.

Definition check_records (f : file) (inst : instance) (pos : Z) : option (list refutation) :=
  let h := horizon inst in
  let direct := direct_times inst in
  let unshifted := least_times inst direct 0 0 in
  loop (fun '(claims, pos) =>
          let? (kind, pos) := number f 0 3 pos in
          if kind =? 0 then require pos =? file_length f in Some (inr claims) else
          let? (c, pos) := read_claim f inst h pos in
          let? pos := refute f kind (deadline c) (record_query inst direct unshifted c) pos in
          Some (inl (c :: claims, pos)))
       ([], pos).

Lemma check_records_sound f inst pos claims :
  well_formed inst -> check_records f inst pos = Some claims -> Forall (holds inst) claims.
Proof.
  intros W H. apply (loop_sound (fun s => Forall (holds inst) (fst s)) _ _ _ _ H); [constructor|].
  clear - W. intros [claims pos] o Inv H. take H as [kind p1] K. destruct (kind =? 0).
  - pass H as E. now injection H as <-.
  - take H as [c p2] C. take H as p3 R. injection H as <-. constructor; auto.
    apply refute_sound in R; [|now apply record_query_valid]. unfold read_claim in C.
    take C as [s p4] S. take C as [a p5] A. take C as [b p6] B. take C as [mark p7] M. take C as [u p8] U.
    apply number_range in S, M. injection C as <- _.
    apply unanswered_holds in R; auto; cbn [at_node shifted]; [lia|]. intros. revert M. cases; lia.
Qed.

(** "pitstop-certificate/1" and a line feed. *)
Definition format_line :=
  [112; 105; 116; 115; 116; 111; 112; 45; 99; 101; 114; 116; 105; 102; 105; 99; 97; 116; 101; 47; 49; 10].

Fixpoint expect (f : file) (bytes : list Z) (pos : Z) : option Z :=
  match bytes with
  | [] => Some pos
  | b :: bytes => require (pos <? file_length f) && (byte f pos =? b) in expect f bytes (pos + 1)
  end.

Definition certified_costs (instance_file certificate : file) : option (list Q) :=
  let? digest := sha256 instance_file in
  let? pos := expect certificate (format_line ++ flat_map hexadecimal digest ++ [10]) 0 in
  let? inst := read_instance instance_file in
  require is_well_formed inst in
  let? claims := check_records certificate inst pos in
  cover_costs inst claims.

Inductive verdict := Bound (b : Q) | Infeasible | Refused.

(** The certificate is given without its gzip layer. *)
Definition check (instance_file certificate : file) : verdict :=
  match certified_costs instance_file certificate with
  | Some (b :: others) => Bound (Qred (fold_left Qmin others b))
  | Some [] => Infeasible
  | None => Refused
  end.

Lemma certified_costs_sound instance_file certificate costs :
  certified_costs instance_file certificate = Some costs ->
  exists inst, read_instance instance_file = Some inst /\
               forall p, feasible inst p -> some_below costs (cost inst p).
Proof.
  unfold certified_costs. intros H. take H as digest D. take H as pos P. take H as inst I.
  pass H as W. take H as claims C. exists inst. split; auto. intros p F.
  apply is_well_formed_sound in W. apply check_records_sound in C; auto.
  destruct (whole_ticks inst p W F) as (s & r & t & T & M & Cheaper).
  destruct (within_horizon inst s r t W T M) as (t' & T' & M' & Back & Cheaper').
  destruct (cover_costs_sound inst claims s r t' W C T' Back costs M' H) as (b & B & L).
  exists b. split; [auto|lra].
Qed.

Lemma least_of_all others : forall b x, In x (b :: others) -> (fold_left Qmin others b <= x)%Q.
Proof.
  induction others as [|c others IH]; intros b x H; cbn [fold_left].
  - destruct H as [->|[]]. apply Qle_refl.
  - pose proof (IH (Qmin b c) _ (in_eq _ _)) as L. destruct H as [->|[->|H]].
    + apply (Qle_trans _ _ _ L), Q.le_min_l.
    + apply (Qle_trans _ _ _ L), Q.le_min_r.
    + apply IH. now right.
Qed.

Theorem check_sound (instance_file certificate : file) :
  match check instance_file certificate with
  | Bound b => exists inst, read_instance instance_file = Some inst /\
                            forall p, feasible inst p -> (b <= cost inst p)%Q
  | Infeasible => exists inst, read_instance instance_file = Some inst /\
                               forall p, ~ feasible inst p
  | Refused => True
  end.
Proof.
  unfold check. destruct (certified_costs instance_file certificate) as [costs|] eqn:E; auto.
  apply certified_costs_sound in E as (inst & R & H).
  destruct costs as [|b others]; exists inst; (split; [exact R|]); intros p F;
    destruct (H p F) as (x & X & L); [easy|].
  rewrite Qred_correct. apply (Qle_trans _ x); auto using least_of_all.
Qed.

(** From true claims to the bound. Each range of starts at each capable node gives one cost, and
    so does the plan with no stop. A range whose plans all end after the horizon gives none. *)
From Pitstop Require Export Refutation.
Open Scope Z_scope.

Definition any_route (claims : list refutation) : Z :=
  fold_left (fun best c => if (at_node c =? -1) && negb (shifted c) then Z.max best (least_left c) else best)
    claims 0.

(** Of the plain or the shifted claims that cover a start, what the strongest leaves and its last
    start. Among equals, the one that ends first counts: shorter ranges give no lower a bound. *)
Definition strongest (claims : list refutation) (kind : bool) (from : Z) (default : Z * Z) : Z * Z :=
  fold_left (fun best c =>
    if eqb (shifted c) kind && (first_start c <=? from) && (from <=? last_start c)
       && ((fst best <? least_left c) || (fst best =? least_left c) && (last_start c <? snd best))
    then (least_left c, last_start c) else best) claims default.

Definition before_next_claim (claims : list refutation) (from last : Z) : Z :=
  fold_left (fun upto c => if from <? first_start c then Z.min upto (first_start c - 1) else upto)
    claims last.

Definition range_cost inst (least_duration after_stop from to : Z) : Q :=
  Qmax (rate inst * least_duration + least_over (curve inst) 0 from to)
       (rate inst * after_stop + least_over (curve inst) (rate inst) from to).

(** Adds the costs of the ranges at node s. *)
Definition sweep inst (h any : Z) (all : list refutation) (s : Z) (costs : list Q) : option (list Q) :=
  let claims := filter (fun c => at_node c =? s) all in
  let last := if s =? 0 then 0 else Z.min h (closing inst s) in
  loop (fun '(from, costs) =>
          if last <? from then Some (inr costs) else
          let plain := strongest claims false from (any, last) in
          let moved := strongest claims true from (0, last) in
          let to := Z.min (before_next_claim claims from last) (Z.min (snd plain) (snd moved)) in
          Some (inl (to + 1, if (fst plain <=? h) && (from + fst moved <=? h)
                             then range_cost inst (fst plain) (fst moved) from to :: costs else costs)))
       (earliest inst s, costs).

Fixpoint sweep_all inst h any claims (stops : list Z) (costs : list Q) : option (list Q) :=
  match stops with
  | [] => Some costs
  | s :: stops => let? costs := sweep inst h any claims s costs in sweep_all inst h any claims stops costs
  end.

Definition cover_costs inst (claims : list refutation) : option (list Q) :=
  let h := horizon inst in
  let any := any_route claims in
  sweep_all inst h any claims (filter (capable inst) (sites inst))
    (if any <=? match t_min inst with Some t => Z.min h t | None => h end
     then [(rate inst * any + lambda inst)%Q] else []).

Definition some_below (costs : list Q) (z : Q) := exists b, In b costs /\ (b <= z)%Q.

Section Plan.
  Variables (inst : instance) (claims : list refutation) (s : Z) (r : list Z) (t : Z -> Z).
  Hypotheses (W : well_formed inst) (Claims : Forall (holds inst) claims)
             (T : timing inst s r t) (H : t (size inst) <= horizon inst).

  Lemma claim_applies c :
    In c claims -> at_node c = -1 \/ at_node c = s /\ first_start c <= t s <= last_start c ->
    least_left c <= t (size inst) - if shifted c then t s else 0.
  Proof.
    intros I. rewrite Forall_forall in Claims. apply (Claims c I s r t T).
    pose proof (day_is_finite inst W). unfold horizon in H. lia.
  Qed.

  Lemma any_route_sound : any_route claims <= t (size inst).
  Proof.
    unfold any_route. apply fold_left_keeps.
    - intros best c I B. cases; auto. apply claim_applies in I; auto. revert I. cases; [easy|lia].
    - pose proof (has_customer inst W). apply (timing_span inst s r t _ W T). lia.
  Qed.

  Lemma strongest_sound (kind : bool) from default :
    from <= t s -> fst default <= t (size inst) - (if kind then t s else 0) ->
    let best := strongest (filter (fun c => at_node c =? s) claims) kind from default in
    t s <= snd best -> fst best <= t (size inst) - if kind then t s else 0.
  Proof.
    intros F D. unfold strongest. cbv zeta. apply fold_left_keeps; auto.
    intros best c I B. destruct (_ && _ && _ && _) eqn:E; auto. apply filter_In in I as [I N].
    rewrite !andb_true_iff, eqb_true_iff in E. destruct E as [[[<- ?] _] _]. cbn [fst snd]. intros.
    props. apply claim_applies; auto. lia.
  Qed.

  Lemma range_cost_sound least_duration after_stop from to :
    0 <= s -> from <= t s <= to -> least_duration <= t (size inst) -> after_stop + t s <= t (size inst) ->
    (range_cost inst least_duration after_stop from to <= whole_cost inst s t)%Q.
  Proof.
    intros S R D A. apply (rate_mono inst _ _ W) in D, A. rewrite inject_Z_plus in A.
    pose proof (least_over_sound _ 0 _ _ _ (curve_rises inst W) R).
    pose proof (least_over_sound _ (rate inst) _ _ _ (curve_rises inst W) R).
    unfold whole_cost. cases; [lia|]. apply Q.max_lub; lra.
  Qed.

  Lemma sweep_sound k costs costs' :
    sweep inst (horizon inst) (any_route claims) claims k costs = Some costs' ->
    some_below costs (whole_cost inst s t) \/ k = s /\ 0 <= s < size inst ->
    some_below costs' (whole_cost inst s t).
  Proof.
    unfold sweep. set (last := if k =? 0 then _ else _). set (z := whole_cost inst s t). intros L Start.
    assert (Window : k = s /\ 0 <= s < size inst -> earliest inst s <= t s <= last /\ t s <= t (size inst)).
    { intros [-> S]. pose proof (timing_span inst s r t s W T ltac:(lia)). unfold last. cases.
      - subst s. rewrite (depot_opens inst W), (departs _ _ _ _ T) in *. lia.
      - destruct (route_windows _ _ _ _ T s) as [E C]; [lia|]. revert E C. unfold site, closing.
        pose proof (day_is_finite inst W). unfold horizon in *.
        cases; [lia|]. destruct (latest inst s); cbn [timely]; lia. }
    apply (loop_sound (fun u => some_below (snd u) z \/ (k = s /\ 0 <= s < size inst) /\ fst u <= t s)
                      (fun c => some_below c z) _ _ _ L); clear L.
    - destruct Start as [|K]; auto. right. split; auto.
      apply Window in K as K'. destruct K as [-> _]. apply K'.
    - clear Start. intros [from c] o Inv E. cbn [fst snd] in Inv.
      destruct (Z.ltb_spec last from); injection E as <-.
      { destruct Inv as [|[K F]]; auto. apply Window in K. lia. }
      cbn [fst snd]. destruct Inv as [(b & I & B)|[K F]].
      { left. exists b. split; auto. destruct (_ && _); auto with datatypes. }
      destruct (Window K) as [_ Ends]. destruct K as [-> S]. pose proof any_route_sound as Any.
      pose proof (strongest_sound false from (any_route claims, last) F ltac:(cbn [fst]; lia)) as P.
      pose proof (strongest_sound true from (0, last) F ltac:(cbn [fst]; lia)) as M. cbv zeta in P, M.
      set (plain := strongest _ false _ _) in *. set (moved := strongest _ true _ _) in *.
      set (to := Z.min _ (Z.min _ _)). destruct (Z.le_gt_cases (t s) to); [left|right; lia].
      assert (t s <= snd plain /\ t s <= snd moved) as [P' M'] by (unfold to in *; lia).
      apply P in P'. apply M in M'. rewrite !(proj2 (Z.leb_le _ _)) by lia.
      eexists. split; [now left|]. apply range_cost_sound; lia.
  Qed.

  Theorem cover_costs_sound costs :
    may_stop inst s t -> cover_costs inst claims = Some costs -> some_below costs (whole_cost inst s t).
  Proof.
    unfold cover_costs. intros M. set (stops := filter _ _). set (first := if _ <=? _ then _ else _).
    assert (K : some_below first (whole_cost inst s t) \/ In s stops /\ 0 <= s < size inst).
    { destruct M as [[S L]|[S C]]; [left|right; split; auto; apply filter_In;
        split; [now apply in_range|auto]].
      pose proof any_route_sound as A. unfold first.
      rewrite (proj2 (Z.leb_le _ _)) by (destruct (t_min inst); cbn [timely] in L; lia).
      eexists. split; [now left|]. apply (rate_mono inst _ _ W) in A. unfold whole_cost. cases; [lra|lia]. }
    clearbody first stops. revert first K. induction stops as [|k stops IH]; intros first K E.
    - injection E as <-. now destruct K as [|[[] _]].
    - cbn [sweep_all] in E. take E as next S. apply IH in E; auto.
      pose proof (sweep_sound _ _ _ S) as Step. cbn [In] in K. clear - K Step. tauto.
  Qed.
End Plan.

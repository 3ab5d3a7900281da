(** Some best plan is back by the horizon. Each start is cut down to the last wait, plus the stop
    and the longest arc out of each node before it. *)
From Pitstop Require Export Timing.
Open Scope Z_scope.

(** The weight of the nodes before v. *)
Fixpoint weight_before (w : Z -> Z) (r : list Z) (v : Z) : Z :=
  match r with [] => 0 | u :: r => if u =? v then 0 else w u + weight_before w r v end.

Lemma weight_before_at w a v b : ~ In v a -> weight_before w (a ++ v :: b) v = sum w a.
Proof.
  induction a as [|u a IH]; cbn [app weight_before sum In]; intros H; [now rewrite Z.eqb_refl|].
  cases; [tauto|]. rewrite IH; tauto.
Qed.

Lemma weight_before_nonneg w r v : (forall i, 0 <= w i) -> 0 <= weight_before w r v.
Proof. intros H. induction r as [|u r]; cbn [weight_before]; [|specialize (H u); cases]; lia. Qed.

Lemma weight_before_next w r x y :
  NoDup r -> adjacent r x y -> weight_before w r y = weight_before w r x + w x.
Proof.
  intros N (a & b & E). assert (F : r = (a ++ [x]) ++ y :: b) by (rewrite E; same_list).
  rewrite F at 1. rewrite E at 1. rewrite !weight_before_at.
  - rewrite <- (sum_perm w _ _ (Permutation_cons_append a x)). cbn [sum]. lia.
  - rewrite E in N. apply NoDup_remove_2 in N. auto with datatypes.
  - rewrite F in N. apply NoDup_remove_2 in N. auto with datatypes.
Qed.

Lemma one_pause inst s f l : 0 <= stop_duration inst -> NoDup l ->
  sum (fun i => pause inst s i + f i) l <= stop_duration inst + sum f l.
Proof.
  intros P N. enough (sum (fun i => pause inst s i + f i) l
                      = (if in_dec Z.eq_dec s l then stop_duration inst else 0) + sum f l)
    by (destruct in_dec; lia).
  induction N as [|i l I N IH]; [reflexivity|]. cbn [sum]. rewrite IH. unfold pause.
  destruct (Z.eqb_spec i s), (in_dec _ s l), (in_dec _ s (i :: l)); subst; cbn [In] in *; (tauto || lia).
Qed.

Theorem within_horizon inst s r t :
  well_formed inst -> timing inst s r t -> may_stop inst s t ->
  exists t', timing inst s r t' /\ may_stop inst s t' /\ t' (size inst) <= horizon inst /\
             (whole_cost inst s t' <= whole_cost inst s t)%Q.
Proof.
  intros W [N A E D C Win] M. pose proof (has_customer inst W) as Size.
  set (w := fun i => pause inst s i + longest_arc inst i).
  set (cap := fun i => last_wait inst + weight_before w (0 :: r) i).
  assert (Cap : forall i, last_wait inst <= cap i).
  { intros i. enough (0 <= weight_before w (0 :: r) i) by (unfold cap; lia).
    apply weight_before_nonneg. intros k. apply Z.add_nonneg_nonneg; [|apply greatest_nonneg].
    destruct W. unfold pause. cases; lia. }
  assert (Early : forall i, 0 <= i < size inst -> earliest inst i <= last_wait inst).
  { intros i I. apply in_range, (greatest_ge (earliest inst)) in I. unfold last_wait, sites. lia. }
  assert (Sooner : forall x y d, timely x d -> timely (Z.min x y) d) by (intros x y [d|]; cbn; lia).
  assert (Day : cap (size inst) <= longest_day inst).
  { destruct (final_split r 0) as [a F]. rewrite E in F. unfold cap, longest_day. rewrite F in *.
    apply NoDup_remove in N as [Na Nn]. rewrite app_nil_r in *. rewrite weight_before_at by auto.
    rewrite (sum_perm w a (sites inst)).
    - pose proof (one_pause inst s (longest_arc inst) (sites inst) (stop_nonneg inst W) (range_NoDup _ _)).
      unfold w. lia.
    - apply NoDup_Permutation; [auto|apply range_NoDup|]. intros i. unfold sites. rewrite in_range.
      specialize (A i). rewrite in_app_iff in A. cbn [In] in A. clear - A Nn.
      destruct (Z.eq_dec (size inst) i) as [<-|]; [split; [tauto|lia]|].
      transitivity (0 <= i <= size inst); [tauto|lia]. }
  exists (fun i => Z.min (t i) (cap i)). split; [split|split; [|split]]; auto.
  - specialize (Cap 0). specialize (Early 0). rewrite (depot_opens inst W) in Early. lia.
  - rewrite chain_linked in *. intros x y H. destruct (C x y H) as [Arc L]. split; auto.
    apply (weight_before_next w _ _ _ N) in H. unfold w at 3 in H.
    assert (travel inst x (site inst y) <= longest_arc inst x).
    { apply greatest_ge, in_range, site_range; auto. unfold is_arc in Arc. lia. }
    unfold cap. lia.
  - intros i I. destruct (Win i I). split; auto. specialize (Cap i).
    specialize (Early _ (site_range inst i W ltac:(lia))). lia.
  - destruct M as [[? ?]|]; [left|right]; auto.
  - destruct (Win (size inst)) as [_ T]; [lia|]. unfold site in T. rewrite Z.eqb_refl in T.
    pose proof (day_is_finite inst W). unfold horizon, closing.
    destruct (latest inst 0); cbn [timely] in T; lia.
  - apply Qplus_le_compat; [apply rate_mono; auto; lia|]. destruct (s =? -1); [apply Qle_refl|].
    destruct (Z.min_spec (t s) (cap s)) as [[_ ->]|[L ->]]; [apply Qle_refl|].
    apply no_fall; [apply W|]. specialize (Cap s). unfold last_wait in Cap. lia.
Qed.

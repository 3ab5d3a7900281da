(** The cost curve: it is linear between whole ticks, its least value over a range, and the time
    after which it never falls. *)
From Coq Require Export QArith Qminmax Lqa.
From Pitstop Require Export Program Spec.
Open Scope Z_scope.

Fixpoint times_rise (points : list (Z * Q)) : bool :=
  match points with
  | (t0, _) :: ((t1, _) :: _) as later => (t0 <? t1) && times_rise later
  | _ => true
  end.

Lemma as_Q (a b : Z) : a <= b -> (a <= b)%Q.
Proof. now rewrite Zle_Qle. Qed.

Lemma as_Q_lt (a b : Z) : a < b -> (a + 1 <= b)%Q.
Proof. intros. change 1%Q with (inject_Z 1). rewrite <- inject_Z_plus. apply as_Q. lia. Qed.

Lemma cost_at_cons (t0 t1 : Z) c0 c1 l x :
  cost_at ((t0, c0) :: (t1, c1) :: l) x
  = if Qle_bool t1 x then cost_at ((t1, c1) :: l) x else (c0 + (c1 - c0) / (t1 - t0) * (x - t0))%Q.
Proof. reflexivity. Qed.

Lemma later_piece (t0 t1 : Z) c0 c1 l (x : Q) :
  (t1 <= x)%Q -> cost_at ((t0, c0) :: (t1, c1) :: l) x = cost_at ((t1, c1) :: l) x.
Proof. intros H. apply Qle_bool_iff in H. now rewrite cost_at_cons, H. Qed.

Lemma first_point (t : Z) c l (x : Q) :
  times_rise ((t, c) :: l) = true -> (x == t)%Q -> (cost_at ((t, c) :: l) x == c)%Q.
Proof.
  destruct l as [|[t1 c1] l]; [reflexivity|]. intros R E. apply andb_prop in R as [R _].
  apply Z.ltb_lt, as_Q_lt in R. rewrite cost_at_cons.
  destruct (Qle_bool t1 x) eqn:B; [apply Qle_bool_iff in B; lra|]. rewrite E. ring.
Qed.

Lemma first_piece (t0 t1 : Z) c0 c1 l (x : Q) :
  times_rise ((t0, c0) :: (t1, c1) :: l) = true -> (x <= t1)%Q ->
  (cost_at ((t0, c0) :: (t1, c1) :: l) x == c0 + (c1 - c0) / (t1 - t0) * (x - t0))%Q.
Proof.
  intros R H. apply andb_prop in R as [T R]. apply Z.ltb_lt, as_Q_lt in T. rewrite cost_at_cons.
  destruct (Qle_bool t1 x) eqn:B; [|reflexivity]. apply Qle_bool_iff in B.
  assert (E : (x == t1)%Q) by lra. rewrite (first_point _ _ _ _ R E), E. field. lra.
Qed.

Lemma linear_between points (a b : Z) :
  times_rise points = true -> (forall p, In p points -> fst p <= a \/ b <= fst p) ->
  exists u v, forall x : Q, (a <= x <= b -> cost_at points x == u + v * x)%Q.
Proof.
  induction points as [|[t0 c0] [|[t1 c1] l] IH]; intros R H.
  - exists 0%Q, 0%Q. intros. cbn [cost_at]. ring.
  - exists c0, 0%Q. intros. cbn [cost_at]. ring.
  - destruct (H (t1, c1)) as [T|T]; [auto with datatypes| |]; apply as_Q in T; cbn [fst] in T.
    + apply andb_prop in R as [_ R]. destruct (IH R) as (u & v & E); [auto with datatypes|].
      exists u, v. intros x X. rewrite later_piece by lra. auto.
    + exists (c0 - (c1 - c0) / (t1 - t0) * t0)%Q, ((c1 - c0) / (t1 - t0))%Q. intros x X.
      rewrite first_piece by (auto; lra). ring.
Qed.

Lemma between_ticks points (n : Z) (x : Q) :
  times_rise points = true -> (n <= x <= n + 1)%Q ->
  (cost_at points x == (1 - (x - n)) * cost_at points n + (x - n) * cost_at points (n + 1)%Z)%Q.
Proof.
  intros R X. destruct (linear_between points n (n + 1) R) as (u & v & E); [intros; lia|].
  assert (N : ((n + 1)%Z == n + 1)%Q) by now rewrite inject_Z_plus.
  rewrite (E x), (E n), (E (n + 1)%Z), N by lra. ring.
Qed.

Lemma at_point points (t : Z) c :
  times_rise points = true -> In (t, c) points -> (cost_at points t == c)%Q.
Proof.
  intros R H. enough ((cost_at points t == c)%Q /\ fst (hd (t, c) points) <= t) by tauto.
  induction points as [|[t0 c0] l IH]; [easy|]. destruct H as [[= -> ->]|H].
  - split; [now apply first_point|reflexivity].
  - destruct l as [|[t1 c1] l]; [easy|]. apply andb_prop in R as [T R]. destruct (IH R H) as [E L].
    cbn [hd fst] in *. rewrite later_piece by now apply as_Q. props. split; [auto|lia].
Qed.

(** The least of f(t) + slope * t for t from a to b is at an end, or at a point of the curve. *)
Fixpoint least_inside (points : list (Z * Q)) (slope : Q) (a b : Z) (best : Q) : Q :=
  match points with
  | [] => best
  | (t, c) :: points =>
      least_inside points slope a b (if (a <? t) && (t <? b) then Qmin best (c + slope * t) else best)
  end.

Definition least_over points (slope : Q) (a b : Z) : Q :=
  least_inside points slope a b (Qmin (cost_at points a + slope * a) (cost_at points b + slope * b)).

Lemma least_inside_le points slope a b : forall best,
  (least_inside points slope a b best <= best)%Q /\
  forall (t : Z) c, In (t, c) points -> a < t < b -> (least_inside points slope a b best <= c + slope * t)%Q.
Proof.
  induction points as [|[t0 c0] l IH]; intros best; cbn [least_inside]; [split; [lra|easy]|].
  destruct (IH (if (a <? t0) && (t0 <? b) then Qmin best (c0 + slope * t0) else best)) as [L P].
  pose proof (Q.le_min_l best (c0 + slope * t0)). pose proof (Q.le_min_r best (c0 + slope * t0)).
  split; [destruct (_ && _); lra|]. intros t c [[= -> ->]|I] T; auto.
  destruct (Z.ltb_spec a t), (Z.ltb_spec t b); try lia. cbn [andb] in *. lra.
Qed.

Lemma enclosing_points (points : list (Z * Q)) a b x : a <= x <= b ->
  exists a' b', a <= a' <= x /\ x <= b' <= b /\
    (a' = a \/ In a' (map fst points)) /\ (b' = b \/ In b' (map fst points)) /\
    forall p, In p points -> fst p <= a' \/ b' <= fst p.
Proof.
  intros X. induction points as [|p l (a' & b' & A & B & Ia & Ib & H)].
  - exists a, b. cbn. intuition lia.
  - assert (fst p <= a' \/ b' <= fst p \/ a' < fst p <= x \/ x < fst p < b') as [K|[K|[K|K]]] by lia;
      [exists a', b'|exists a', b'|exists (fst p), b'|exists a', (fst p)]; cbn [map In];
      do 2 (split; [lia|]); do 2 (split; [tauto|]); (intros r [<-|R]; [|apply H in R]; lia).
Qed.

Lemma least_over_sound points slope (a b x : Z) :
  times_rise points = true -> a <= x <= b -> (least_over points slope a b <= cost_at points x + slope * x)%Q.
Proof.
  intros R X. destruct (enclosing_points points a b x X) as (a' & b' & A & B & Ia & Ib & H).
  assert (K : forall t : Z, a <= t <= b -> t = a \/ t = b \/ In t (map fst points) ->
                (least_over points slope a b <= cost_at points t + slope * t)%Q).
  { intros t T I. unfold least_over. set (best := Qmin _ _).
    destruct (least_inside_le points slope a b best) as [L P].
    destruct (Z.eq_dec t a) as [->|]; [apply (Qle_trans _ _ _ L), Q.le_min_l|].
    destruct (Z.eq_dec t b) as [->|]; [apply (Qle_trans _ _ _ L), Q.le_min_r|].
    destruct I as [|[|I]]; try easy. apply in_map_iff in I as ([t' c] & <- & I). cbn [fst] in *.
    rewrite (at_point _ _ _ R I). apply P; auto. lia. }
  assert (Ka := K a' ltac:(lia) ltac:(tauto)). assert (Kb := K b' ltac:(lia) ltac:(tauto)).
  destruct (linear_between points a' b' R H) as (u & v & E).
  pose proof (as_Q a' x (proj2 A)) as Xa. pose proof (as_Q x b' (proj1 B)) as Xb.
  rewrite E in Ka, Kb |- * by lra. clear - Ka Kb Xa Xb.
  destruct (Qlt_le_dec (v + slope) 0); nra.
Qed.

Fixpoint last_descent (points : list (Z * Q)) : Z :=
  match points with
  | [] => 0
  | (t0, c0) :: later =>
      match later with
      | [] => t0
      | (t1, c1) :: _ => let t := last_descent later in if (t <=? t1) && Qle_bool c0 c1 then t0 else t
      end
  end.

Lemma last_descent_cons t0 t1 c0 c1 l :
  last_descent ((t0, c0) :: (t1, c1) :: l)
  = if (last_descent ((t1, c1) :: l) <=? t1) && Qle_bool c0 c1 then t0 else last_descent ((t1, c1) :: l).
Proof. reflexivity. Qed.

Lemma last_descent_ge l : forall t c, times_rise ((t, c) :: l) = true -> t <= last_descent ((t, c) :: l).
Proof.
  induction l as [|[t1 c1] l IH]; intros t c R; [reflexivity|]. apply andb_prop in R as [T R].
  apply (IH t1 c1) in R. rewrite last_descent_cons. cases; lia.
Qed.

Lemma no_fall_in_a_tick points (x : Z) :
  times_rise points = true -> last_descent points <= x -> (cost_at points x <= cost_at points (x + 1)%Z)%Q.
Proof.
  induction points as [|[t0 c0] [|[t1 c1] l] IH]; intros R X; try apply Qle_refl.
  destruct (andb_prop _ _ R) as [T R']. rewrite last_descent_cons in X.
  pose proof (last_descent_ge l t1 c1 R'). destruct (Z.le_gt_cases t1 x).
  - rewrite !later_piece by (apply as_Q; lia). apply IH; auto. revert X. cases; lia.
  - destruct (_ && Qle_bool c0 c1) eqn:E in X; [|lia]. apply andb_prop in E as [_ E].
    apply Qle_bool_iff in E. apply Z.ltb_lt, as_Q_lt in T.
    rewrite !first_piece by (auto; apply as_Q; lia). rewrite inject_Z_plus.
    assert (0 <= (c1 - c0) / (t1 - t0))%Q by (apply Qle_shift_div_l; lra).
    change (inject_Z 1) with 1%Q. set (s := ((c1 - c0) / (t1 - t0))%Q) in *. clearbody s. lra.
Qed.

Lemma no_fall points (x y : Z) :
  times_rise points = true -> last_descent points <= x <= y -> (cost_at points x <= cost_at points y)%Q.
Proof.
  intros R [X Y]. pattern y. apply (Z.le_ind _) with (n := x); auto.
  - now intros ? ? ->.
  - apply Qle_refl.
  - intros m M L. apply (Qle_trans _ _ _ L), no_fall_in_a_tick; auto. lia.
Qed.

(** The reach rule: an unvisited node closes before the vehicle can get there. *)
From Pitstop Require Export Label.
Open Scope Z_scope.

Definition out_of_reach (q : query) (l : label) (todo : list Z) (j t : Z) : bool :=
  let leaves := t + delay q j in
  existsb (fun k => (closes q k <? leaves + least_time q j k) && negb (k =? j)) todo.

Lemma reach_sound q : valid q -> sound_rule q (out_of_reach q).
Proof.
  intros V l todo j t rest R U _ C. apply not_true_is_false. intros H.
  apply existsb_exists in H as (k & K & H). props.
  destruct (later_visit q l todo j t rest k U C K) as [tk T]; auto. destruct (R _ C) as [pre S].
  assert (B : before (pre ++ (node l, time l) :: (j, t) :: rest) (j, t) (k, tk)).
  { change (pre ++ ?x :: ?r) with (pre ++ [x] ++ r). rewrite app_assoc. now apply before_right. }
  apply (least_holds q V _ _ _ S) in B. pose proof (rest_windows q l _ C _ (or_intror T)) as W.
  unfold within in W. cbn [fst snd] in *. lia.
Qed.

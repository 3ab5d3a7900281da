(** The labels of one depth, in a digital search tree on a hash of the visited set and the node. *)
From Pitstop Require Export Label.
Open Scope Z_scope.

Inductive label_set := NoLabels | Branch (l : label) (zero one : label_set).

Definition hash_modulus := 1000000007.
Definition hash_factor := 40503.
Definition hash (seen j : Z) := (seen + j * hash_factor) mod hash_modulus.

Fixpoint find_from (bit h seen j : Z) (s : label_set) : option label :=
  match s with
  | NoLabels => None
  | Branch l zero one =>
      if (visited l =? seen) && (node l =? j) then Some l
      else find_from (bit + 1) h seen j (if Z.testbit h bit then one else zero)
  end.

(** Refuses a label whose visited set and node are there already. *)
Fixpoint add_from (bit h : Z) (new : label) (s : label_set) : option label_set :=
  match s with
  | NoLabels => Some (Branch new NoLabels NoLabels)
  | Branch l zero one =>
      if (visited l =? visited new) && (node l =? node new) then None
      else if Z.testbit h bit
      then let? one := add_from (bit + 1) h new one in Some (Branch l zero one)
      else let? zero := add_from (bit + 1) h new zero in Some (Branch l zero one)
  end.

Definition add_label (l : label) (s : label_set) := add_from 0 (hash (visited l) (node l)) l s.

Definition dominated (s : label_set) (seen j t : Z) : bool :=
  match find_from 0 (hash seen j) seen j s with Some l => time l <=? t | None => false end.

Fixpoint member (x : label) (s : label_set) : Prop :=
  match s with NoLabels => False | Branch l zero one => l = x \/ member x zero \/ member x one end.

Lemma add_label_member l s s' x : add_label l s = Some s' -> member x s' -> l = x \/ member x s.
Proof.
  unfold add_label. generalize 0 (hash (visited l) (node l)). revert s'.
  induction s as [|y a IHa b IHb]; intros s' bit h H; cbn [add_from] in H.
  - injection H as <-. cbn. tauto.
  - destruct (_ && _); [discriminate|]. destruct (Z.testbit h bit); take H as u E;
      injection H as <-; cbn; [specialize (IHb _ _ _ E)|specialize (IHa _ _ _ E)]; tauto.
Qed.

Lemma dominated_sound s seen j t :
  dominated s seen j t = true -> exists l, member l s /\ visited l = seen /\ node l = j /\ time l <= t.
Proof.
  unfold dominated. generalize 0 (hash seen j).
  induction s as [|y a IHa b IHb]; intros bit h; cbn [find_from member]; [discriminate|].
  destruct (_ && _) eqn:E; [intros H; props; exists y; auto|].
  destruct (Z.testbit h bit); intros H; [apply IHb in H|apply IHa in H];
    destruct H as (l & M & H); exists l; auto.
Qed.

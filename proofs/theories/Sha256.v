(** SHA-256 (FIPS 180-4). It only serves to refuse a certificate that names another instance, and
    the theorem does not depend on it. *)
From Pitstop Require Export Program.
Open Scope Z_scope.

Definition primes :=
  filter (fun n => forallb (fun d => negb (n mod d =? 0)) (range 2 (Z.min n 18))) (range 2 312).
Definition word_mask := 2 ^ 32 - 1.
Definition word x := Z.land x word_mask.

(** The first 32 bits of the fraction of a root. *)
Definition root_bits (degree p : Z) : Z :=
  let target := Z.shiftl p (32 * degree) in
  word (fold_right (fun bit x => let y := Z.setbit x bit in if y ^ degree <=? target then y else x)
          0 (range 0 36)).

Definition round_constants := map (root_bits 3) primes.
Definition initial_state := map (root_bits 2) (firstn 8 primes).

Definition thirty_two := 32.
Definition rotate x n := Z.lor (Z.shiftr x n) (word (Z.shiftl x (thirty_two - n))).
Definition big_sigma '(a, b, c) x := Z.lxor (Z.lxor (rotate x a) (rotate x b)) (rotate x c).
Definition small_sigma '(a, b, c) x := Z.lxor (Z.lxor (rotate x a) (rotate x b)) (Z.shiftr x c).
Definition big0 := (2, 13, 22).
Definition big1 := (6, 11, 25).
Definition small0 := (7, 18, 3).
Definition small1 := (17, 19, 10).

(** The message schedule holds the next 16 words. *)
Definition sha_round '(state, w) (k : Z) : list Z * list Z :=
  match state, w with
  | [a; b; c; d; e; f; g; h], w0 :: later =>
      let t1 := h + big_sigma big1 e + Z.lxor g (Z.land e (Z.lxor f g)) + k + w0 in
      let t2 := big_sigma big0 a + Z.lor (Z.land a b) (Z.land c (Z.lor a b)) in
      let w16 := w0 + small_sigma small0 (nth 0 later 0) + nth 8 later 0
                 + small_sigma small1 (nth 13 later 0) in
      ([word (t1 + t2); a; b; c; word (d + t1); e; f; g], later ++ [word w16])
  | _, _ => (state, w)
  end.

Definition byte_bits := 8.
Definition word_offsets := range 0 4.
Definition block_offsets := map (Z.mul 4) (range 0 16).

Definition sha256 (f : file) : option (list Z) :=
  let n := file_length f in
  let padded := (n + 72) / 64 * 64 in
  let padded_byte := fun i =>
    if i <? n then byte f i else if i =? n then 128 else Z.shiftr (8 * n) (8 * (padded - 1 - i)) mod 256 in
  let word_at := fun pos =>
    fold_left (fun x i => Z.shiftl x byte_bits + padded_byte (pos + i)) word_offsets 0 in
  loop (fun '(state, pos) =>
          if padded <=? pos then Some (inr state) else
          let mixed := fst (fold_left sha_round round_constants
                              (state, map (fun i => word_at (pos + i)) block_offsets)) in
          Some (inl (map (fun p => word (fst p + snd p)) (combine state mixed), pos + 64)))
       (initial_state, 0).

(** A word as eight lower-case hexadecimal digits, in ASCII. *)
Definition hexadecimal (x : Z) : list Z :=
  map (fun i => let d := Z.shiftr x (28 - 4 * i) mod 16 in if d <? 10 then 48 + d else 87 + d) (range 0 8).

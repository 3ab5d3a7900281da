(* What Extract.v refers to. An index out of range raises an exception, so no verdict is printed. *)
type 'a t = 'a array

let tabulate n f = Array.init (Z.to_int n) (fun i -> f (Z.of_int i))
let get a i = a.(Z.to_int i)
let testbit x i = Z.testbit x (Z.to_int i)
let logand = Z.logand
let logor = Z.logor
let logxor = Z.logxor

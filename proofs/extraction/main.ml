let read path =
  let channel = open_in_bin path in
  let bytes = really_input_string channel (in_channel_length channel) in
  { Checker.file_length = Z.of_int (String.length bytes);
    byte = (fun i -> Z.of_int (Char.code bytes.[Z.to_int i])) }

let () =
  Gc.set { (Gc.get ()) with space_overhead = 200 };
  match Sys.argv with
  | [| _; instance; certificate |] -> (
      match Checker.check (read instance) (read certificate) with
      | Bound b -> print_endline (Z.to_string b.qnum ^ "/" ^ Z.to_string b.qden)
      | Infeasible -> print_endline "infeasible"
      | Refused -> print_endline "refused"; exit 1
      | exception Sys_error cause -> prerr_endline cause; exit 2)
  | _ -> prerr_endline "usage: pitstop-check INSTANCE-BYTES GUNZIPPED-CERTIFICATE"; exit 2

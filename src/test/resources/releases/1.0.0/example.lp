\ format: pitstop-mip/1
\ instance: example
\ hash: affb43efcddab9e2086986a7b1c9a63a327a36420c67c651aa0512a41e5a1c33
\ form: tight
\ cost curve: exact, so the optimum is the instance's
\ x_i_j: j follows i.  u_i: start of service.  tau: duration.  m_i: stop at i.  y: no stop.
\ pi: start of the stop.  gamma: its cost.  Times count from the departure.
Minimize
 z: + 0 u_0 + 0.72 tau + 40 y + gamma_0
Subject To
 no_stop_limit: - tau - 21 y >= -36
 pi_from_2: + pi - u_2 - 30 m_2 >= -30
 pi_until_2: + u_2 - pi - 15 m_2 >= -15
 one_stop: + y + m_2 = 1
 one_piece: + y + piece_0 = 1
 piece_length_0: + offset_0 - 15 piece_0 <= 0
 pi_sum: + pi - 10 piece_0 - offset_0 = 0
 pi_earliest: + pi - 10 m_2 >= 0
 pi_latest: + pi - 25 m_2 <= 0
 travel_1_2: + u_2 - u_1 - 13 x_1_2 >= -10
 travel_1_0: + tau - u_1 - 8 x_1_0 >= -4
 travel_2_1: + u_1 - u_2 - 5 m_2 - 34 x_2_1 >= -31
 travel_2_0: + tau - u_2 - 5 m_2 - 25 x_2_0 >= -19
 leave_0: + x_0_1 + x_0_2 = 1
 enter_0: + x_1_0 + x_2_0 = 1
 leave_1: + x_1_2 + x_1_0 = 1
 enter_1: + x_0_1 + x_2_1 = 1
 leave_2: + x_2_1 + x_2_0 = 1
 enter_2: + x_0_2 + x_1_2 = 1
 leg_length_2: + leg_2 - 5 m_2 - 3 x_2_1 - 6 x_2_0 = 0
 tail_2: + tau - leg_2 >= 10
 leg_length_1: + leg_1 - 3 x_1_2 - 4 x_1_0 = 0
 tail_1: + tau - leg_2 - leg_1 >= 4
 leg_length_0: + leg_0 - 4 x_0_1 - 10 x_0_2 = 0
 tail_0: + tau - leg_2 - leg_1 - leg_0 >= 0
 pair_1_2: + x_1_2 + x_2_1 <= 1
 line_0: + gamma_0 - 56.666666666666664 piece_0 + 3.3333333333333335 offset_0 >= 0
 line_1: + gamma_0 - 22.22222222222222 piece_0 - 3.5555555555555554 offset_0 >= 0
Bounds
 0 <= u_0 <= 0
 4 <= u_1 <= 20
 10 <= u_2 <= 30
 16 <= tau <= 36
 0 <= pi <= 25
 0 <= offset_0 <= 15
 0 <= gamma_0 <= 75.55555555555556
 3 <= leg_2 <= 11
 3 <= leg_1 <= 4
 4 <= leg_0 <= 10
Binaries
 x_0_1 x_0_2 x_1_2 x_1_0 x_2_1 x_2_0 y m_2 piece_0
End

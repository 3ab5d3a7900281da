* format: pitstop-mip/1
* instance: example
* hash: affb43efcddab9e2086986a7b1c9a63a327a36420c67c651aa0512a41e5a1c33
* form: tight
* cost curve: exact, so the optimum is the instance's
* x_i_j: j follows i.  u_i: start of service.  tau: duration.  m_i: stop at i.  y: no stop.
* pi: start of the stop.  gamma: its cost.  Times count from the departure.
NAME pitstop FREE
ROWS
 N z
 G no_stop_limit
 G pi_from_2
 G pi_until_2
 E one_stop
 E one_piece
 L piece_length_0
 E pi_sum
 G pi_earliest
 L pi_latest
 G travel_1_2
 G travel_1_0
 G travel_2_1
 G travel_2_0
 E leave_0
 E enter_0
 E leave_1
 E enter_1
 E leave_2
 E enter_2
 E leg_length_2
 G tail_2
 E leg_length_1
 G tail_1
 E leg_length_0
 G tail_0
 L pair_1_2
 G line_0
 G line_1
COLUMNS
 MARKER 'MARKER' 'INTORG'
 x_0_1 leave_0 1
 x_0_1 enter_1 1
 x_0_1 leg_length_0 -4
 x_0_2 leave_0 1
 x_0_2 enter_2 1
 x_0_2 leg_length_0 -10
 x_1_2 travel_1_2 -13
 x_1_2 leave_1 1
 x_1_2 enter_2 1
 x_1_2 leg_length_1 -3
 x_1_2 pair_1_2 1
 x_1_0 travel_1_0 -8
 x_1_0 enter_0 1
 x_1_0 leave_1 1
 x_1_0 leg_length_1 -4
 x_2_1 travel_2_1 -34
 x_2_1 enter_1 1
 x_2_1 leave_2 1
 x_2_1 leg_length_2 -3
 x_2_1 pair_1_2 1
 x_2_0 travel_2_0 -25
 x_2_0 enter_0 1
 x_2_0 leave_2 1
 x_2_0 leg_length_2 -6
 y z 40
 y no_stop_limit -21
 y one_stop 1
 y one_piece 1
 m_2 pi_from_2 -30
 m_2 pi_until_2 -15
 m_2 one_stop 1
 m_2 pi_earliest -10
 m_2 pi_latest -25
 m_2 travel_2_1 -5
 m_2 travel_2_0 -5
 m_2 leg_length_2 -5
 piece_0 one_piece 1
 piece_0 piece_length_0 -15
 piece_0 pi_sum -10
 piece_0 line_0 -56.666666666666664
 piece_0 line_1 -22.22222222222222
 MARKER 'MARKER' 'INTEND'
 u_0 z 0
 u_1 travel_1_2 -1
 u_1 travel_1_0 -1
 u_1 travel_2_1 1
 u_2 pi_from_2 -1
 u_2 pi_until_2 1
 u_2 travel_1_2 1
 u_2 travel_2_1 -1
 u_2 travel_2_0 -1
 tau z 0.72
 tau no_stop_limit -1
 tau travel_1_0 1
 tau travel_2_0 1
 tau tail_2 1
 tau tail_1 1
 tau tail_0 1
 pi pi_from_2 1
 pi pi_until_2 -1
 pi pi_sum 1
 pi pi_earliest 1
 pi pi_latest 1
 offset_0 piece_length_0 1
 offset_0 pi_sum -1
 offset_0 line_0 3.3333333333333335
 offset_0 line_1 -3.5555555555555554
 gamma_0 z 1
 gamma_0 line_0 1
 gamma_0 line_1 1
 leg_2 leg_length_2 1
 leg_2 tail_2 -1
 leg_2 tail_1 -1
 leg_2 tail_0 -1
 leg_1 leg_length_1 1
 leg_1 tail_1 -1
 leg_1 tail_0 -1
 leg_0 leg_length_0 1
 leg_0 tail_0 -1
RHS
 RHS no_stop_limit -36
 RHS pi_from_2 -30
 RHS pi_until_2 -15
 RHS one_stop 1
 RHS one_piece 1
 RHS travel_1_2 -10
 RHS travel_1_0 -4
 RHS travel_2_1 -31
 RHS travel_2_0 -19
 RHS leave_0 1
 RHS enter_0 1
 RHS leave_1 1
 RHS enter_1 1
 RHS leave_2 1
 RHS enter_2 1
 RHS tail_2 10
 RHS tail_1 4
 RHS pair_1_2 1
BOUNDS
 UP BND x_0_1 1
 UP BND x_0_2 1
 UP BND x_1_2 1
 UP BND x_1_0 1
 UP BND x_2_1 1
 UP BND x_2_0 1
 UP BND u_0 0
 LO BND u_1 4
 UP BND u_1 20
 LO BND u_2 10
 UP BND u_2 30
 LO BND tau 16
 UP BND tau 36
 UP BND y 1
 UP BND pi 25
 UP BND m_2 1
 UP BND piece_0 1
 UP BND offset_0 15
 UP BND gamma_0 75.55555555555556
 LO BND leg_2 3
 UP BND leg_2 11
 LO BND leg_1 3
 UP BND leg_1 4
 LO BND leg_0 4
 UP BND leg_0 10
ENDATA

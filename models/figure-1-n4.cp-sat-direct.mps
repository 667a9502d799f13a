* Tollcheck: the program of cp-sat-direct for "figure-1-n4"
* Size: 56 variables, 44 rows, 286 terms; formulation: direct
* Its optimum is the minimum toll under the goal stable.
* HiGHS options: mip_rel_gap=0 mip_abs_gap=0
* Any other solver needs its gap limits at 0, as in GLPK and SCIP.
*
* t1 is terminal "t1"
* t2 is terminal "t2"
* t3 is terminal "t3"
* t4 is terminal "t4"
* f1 is facility "f1"
* f2 is facility "f2"
NAME tollcheck
ROWS
 N total
 E constant
 E one_turn_1
 E one_turn_2
 E one_turn_3
 E one_turn_4
 E one_player_1
 E one_player_2
 E one_player_3
 E one_player_4
 E one_load_1
 E load_1
 E one_load_2
 E load_2
 E one_load_3
 E load_3
 E one_load_4
 E load_4
 E one_load_5
 E load_5
 E one_load_6
 E load_6
 E one_load_7
 E load_7
 E one_load_8
 E load_8
 L best_response_1
 L best_response_2
 L best_response_3
 L best_response_4
 L equilibrium_1
 L best_response_5
 L best_response_6
 L best_response_7
 L best_response_8
 L equilibrium_2
 L best_response_9
 L best_response_10
 L best_response_11
 L best_response_12
 L equilibrium_3
 L best_response_13
 L best_response_14
 L best_response_15
 L best_response_16
 L equilibrium_4
COLUMNS
 one total 0
 one constant 1
 MARKER 'MARKER' 'INTORG'
 plays_t1_1 one_turn_1 1
 plays_t1_1 one_player_1 1
 plays_t1_1 best_response_1 4
 plays_t1_2 one_turn_1 1
 plays_t1_2 one_player_2 1
 plays_t1_2 best_response_2 4
 plays_t1_3 one_turn_1 1
 plays_t1_3 one_player_3 1
 plays_t1_3 best_response_3 4
 plays_t1_4 one_turn_1 1
 plays_t1_4 one_player_4 1
 plays_t1_4 best_response_4 4
 plays_t2_1 one_turn_2 1
 plays_t2_1 one_player_1 1
 plays_t2_1 best_response_5 4
 plays_t2_2 one_turn_2 1
 plays_t2_2 one_player_2 1
 plays_t2_2 best_response_6 4
 plays_t2_3 one_turn_2 1
 plays_t2_3 one_player_3 1
 plays_t2_3 best_response_7 4
 plays_t2_4 one_turn_2 1
 plays_t2_4 one_player_4 1
 plays_t2_4 best_response_8 4
 plays_t3_1 one_turn_3 1
 plays_t3_1 one_player_1 1
 plays_t3_1 load_2 -1
 plays_t3_1 load_6 1
 plays_t3_1 best_response_9 4
 plays_t3_2 one_turn_3 1
 plays_t3_2 one_player_2 1
 plays_t3_2 load_3 -1
 plays_t3_2 load_7 1
 plays_t3_2 best_response_10 4
 plays_t3_3 one_turn_3 1
 plays_t3_3 one_player_3 1
 plays_t3_3 load_4 -1
 plays_t3_3 load_8 1
 plays_t3_3 best_response_11 4
 plays_t3_4 one_turn_3 1
 plays_t3_4 one_player_4 1
 plays_t3_4 best_response_12 4
 plays_t4_1 one_turn_4 1
 plays_t4_1 one_player_1 1
 plays_t4_1 load_2 -1
 plays_t4_1 load_6 1
 plays_t4_1 best_response_13 4
 plays_t4_2 one_turn_4 1
 plays_t4_2 one_player_2 1
 plays_t4_2 load_3 -1
 plays_t4_2 load_7 1
 plays_t4_2 best_response_14 4
 plays_t4_3 one_turn_4 1
 plays_t4_3 one_player_3 1
 plays_t4_3 load_4 -1
 plays_t4_3 load_8 1
 plays_t4_3 best_response_15 4
 plays_t4_4 one_turn_4 1
 plays_t4_4 one_player_4 1
 plays_t4_4 best_response_16 4
 load_f1_1_is_0 one_load_1 1
 load_f1_1_is_1 one_load_1 1
 load_f1_1_is_1 load_1 -1
 load_f1_1_is_1 load_2 1
 load_f1_1_is_1 best_response_1 2
 load_f1_1_is_1 best_response_5 2
 load_f1_1_is_1 best_response_9 -2
 load_f1_1_is_1 best_response_13 -2
 load_f1_1_is_2 one_load_1 1
 load_f1_1_is_2 load_1 -2
 load_f1_1_is_2 load_2 2
 load_f1_1_is_2 best_response_1 1
 load_f1_1_is_2 best_response_5 1
 load_f1_1_is_2 best_response_9 -1
 load_f1_1_is_2 best_response_13 -1
 load_f1_1_is_3 one_load_1 1
 load_f1_1_is_3 load_1 -3
 load_f1_1_is_3 load_2 3
 load_f1_1_is_3 best_response_1 0.66666666666666667
 load_f1_1_is_3 best_response_5 0.66666666666666667
 load_f1_1_is_3 best_response_9 -0.66666666666666667
 load_f1_1_is_3 best_response_13 -0.66666666666666667
 load_f1_1_is_4 one_load_1 1
 load_f1_1_is_4 load_1 -4
 load_f1_1_is_4 load_2 4
 load_f1_1_is_4 best_response_1 0.5
 load_f1_1_is_4 best_response_5 0.5
 load_f1_1_is_4 best_response_9 -0.5
 load_f1_1_is_4 best_response_13 -0.5
 load_f1_2_is_0 one_load_2 1
 load_f1_2_is_1 one_load_2 1
 load_f1_2_is_1 load_2 -1
 load_f1_2_is_1 load_3 1
 load_f1_2_is_1 best_response_2 2
 load_f1_2_is_1 best_response_6 2
 load_f1_2_is_1 best_response_10 -2
 load_f1_2_is_1 best_response_14 -2
 load_f1_2_is_2 one_load_2 1
 load_f1_2_is_2 load_2 -2
 load_f1_2_is_2 load_3 2
 load_f1_2_is_2 best_response_2 1
 load_f1_2_is_2 best_response_6 1
 load_f1_2_is_2 best_response_10 -1
 load_f1_2_is_2 best_response_14 -1
 load_f1_2_is_3 one_load_2 1
 load_f1_2_is_3 load_2 -3
 load_f1_2_is_3 load_3 3
 load_f1_2_is_3 best_response_2 0.66666666666666667
 load_f1_2_is_3 best_response_6 0.66666666666666667
 load_f1_2_is_3 best_response_10 -0.66666666666666667
 load_f1_2_is_3 best_response_14 -0.66666666666666667
 load_f1_2_is_4 one_load_2 1
 load_f1_2_is_4 load_2 -4
 load_f1_2_is_4 load_3 4
 load_f1_2_is_4 best_response_2 0.5
 load_f1_2_is_4 best_response_6 0.5
 load_f1_2_is_4 best_response_10 -0.5
 load_f1_2_is_4 best_response_14 -0.5
 load_f1_3_is_0 one_load_3 1
 load_f1_3_is_1 one_load_3 1
 load_f1_3_is_1 load_3 -1
 load_f1_3_is_1 load_4 1
 load_f1_3_is_1 best_response_3 2
 load_f1_3_is_1 best_response_7 2
 load_f1_3_is_1 best_response_11 -2
 load_f1_3_is_1 best_response_15 -2
 load_f1_3_is_2 one_load_3 1
 load_f1_3_is_2 load_3 -2
 load_f1_3_is_2 load_4 2
 load_f1_3_is_2 best_response_3 1
 load_f1_3_is_2 best_response_7 1
 load_f1_3_is_2 best_response_11 -1
 load_f1_3_is_2 best_response_15 -1
 load_f1_3_is_3 one_load_3 1
 load_f1_3_is_3 load_3 -3
 load_f1_3_is_3 load_4 3
 load_f1_3_is_3 best_response_3 0.66666666666666667
 load_f1_3_is_3 best_response_7 0.66666666666666667
 load_f1_3_is_3 best_response_11 -0.66666666666666667
 load_f1_3_is_3 best_response_15 -0.66666666666666667
 load_f1_3_is_4 one_load_3 1
 load_f1_3_is_4 load_3 -4
 load_f1_3_is_4 load_4 4
 load_f1_3_is_4 best_response_3 0.5
 load_f1_3_is_4 best_response_7 0.5
 load_f1_3_is_4 best_response_11 -0.5
 load_f1_3_is_4 best_response_15 -0.5
 load_f1_4_is_0 one_load_4 1
 load_f1_4_is_1 one_load_4 1
 load_f1_4_is_1 load_4 -1
 load_f1_4_is_1 best_response_4 2
 load_f1_4_is_1 best_response_8 2
 load_f1_4_is_1 best_response_12 -2
 load_f1_4_is_1 best_response_16 -2
 load_f1_4_is_2 one_load_4 1
 load_f1_4_is_2 load_4 -2
 load_f1_4_is_2 best_response_4 1
 load_f1_4_is_2 best_response_8 1
 load_f1_4_is_2 best_response_12 -1
 load_f1_4_is_2 best_response_16 -1
 load_f1_4_is_3 one_load_4 1
 load_f1_4_is_3 load_4 -3
 load_f1_4_is_3 best_response_4 0.66666666666666667
 load_f1_4_is_3 best_response_8 0.66666666666666667
 load_f1_4_is_3 best_response_12 -0.66666666666666667
 load_f1_4_is_3 best_response_16 -0.66666666666666667
 load_f1_4_is_4 one_load_4 1
 load_f1_4_is_4 load_4 -4
 load_f1_4_is_4 best_response_4 0.5
 load_f1_4_is_4 best_response_8 0.5
 load_f1_4_is_4 best_response_12 -0.5
 load_f1_4_is_4 best_response_16 -0.5
 load_f2_1_is_0 one_load_5 1
 load_f2_1_is_0 best_response_1 -2
 load_f2_1_is_0 best_response_5 -2
 load_f2_1_is_0 best_response_9 2
 load_f2_1_is_0 best_response_13 2
 load_f2_1_is_1 one_load_5 1
 load_f2_1_is_1 load_5 -1
 load_f2_1_is_1 load_6 1
 load_f2_1_is_1 best_response_1 -1
 load_f2_1_is_1 best_response_5 -1
 load_f2_1_is_1 best_response_9 1
 load_f2_1_is_1 best_response_13 1
 load_f2_1_is_2 one_load_5 1
 load_f2_1_is_2 load_5 -2
 load_f2_1_is_2 load_6 2
 load_f2_1_is_2 best_response_1 -0.66666666666666667
 load_f2_1_is_2 best_response_5 -0.66666666666666667
 load_f2_1_is_2 best_response_9 0.66666666666666667
 load_f2_1_is_2 best_response_13 0.66666666666666667
 load_f2_2_is_0 one_load_6 1
 load_f2_2_is_0 best_response_2 -2
 load_f2_2_is_0 best_response_6 -2
 load_f2_2_is_0 best_response_10 2
 load_f2_2_is_0 best_response_14 2
 load_f2_2_is_1 one_load_6 1
 load_f2_2_is_1 load_6 -1
 load_f2_2_is_1 load_7 1
 load_f2_2_is_1 best_response_2 -1
 load_f2_2_is_1 best_response_6 -1
 load_f2_2_is_1 best_response_10 1
 load_f2_2_is_1 best_response_14 1
 load_f2_2_is_2 one_load_6 1
 load_f2_2_is_2 load_6 -2
 load_f2_2_is_2 load_7 2
 load_f2_2_is_2 best_response_2 -0.66666666666666667
 load_f2_2_is_2 best_response_6 -0.66666666666666667
 load_f2_2_is_2 best_response_10 0.66666666666666667
 load_f2_2_is_2 best_response_14 0.66666666666666667
 load_f2_3_is_0 one_load_7 1
 load_f2_3_is_0 best_response_3 -2
 load_f2_3_is_0 best_response_7 -2
 load_f2_3_is_0 best_response_11 2
 load_f2_3_is_0 best_response_15 2
 load_f2_3_is_1 one_load_7 1
 load_f2_3_is_1 load_7 -1
 load_f2_3_is_1 load_8 1
 load_f2_3_is_1 best_response_3 -1
 load_f2_3_is_1 best_response_7 -1
 load_f2_3_is_1 best_response_11 1
 load_f2_3_is_1 best_response_15 1
 load_f2_3_is_2 one_load_7 1
 load_f2_3_is_2 load_7 -2
 load_f2_3_is_2 load_8 2
 load_f2_3_is_2 best_response_3 -0.66666666666666667
 load_f2_3_is_2 best_response_7 -0.66666666666666667
 load_f2_3_is_2 best_response_11 0.66666666666666667
 load_f2_3_is_2 best_response_15 0.66666666666666667
 load_f2_4_is_0 one_load_8 1
 load_f2_4_is_0 best_response_4 -2
 load_f2_4_is_0 best_response_8 -2
 load_f2_4_is_0 best_response_12 2
 load_f2_4_is_0 best_response_16 2
 load_f2_4_is_1 one_load_8 1
 load_f2_4_is_1 load_8 -1
 load_f2_4_is_1 best_response_4 -1
 load_f2_4_is_1 best_response_8 -1
 load_f2_4_is_1 best_response_12 1
 load_f2_4_is_1 best_response_16 1
 load_f2_4_is_2 one_load_8 1
 load_f2_4_is_2 load_8 -2
 load_f2_4_is_2 best_response_4 -0.66666666666666667
 load_f2_4_is_2 best_response_8 -0.66666666666666667
 load_f2_4_is_2 best_response_12 0.66666666666666667
 load_f2_4_is_2 best_response_16 0.66666666666666667
 MARKER 'MARKER' 'INTEND'
 toll_t1_f1 total 1
 toll_t1_f1 best_response_1 1
 toll_t1_f1 best_response_2 1
 toll_t1_f1 best_response_3 1
 toll_t1_f1 best_response_4 1
 toll_t1_f1 equilibrium_1 1
 toll_t1_f2 total 1
 toll_t1_f2 best_response_1 -1
 toll_t1_f2 best_response_2 -1
 toll_t1_f2 best_response_3 -1
 toll_t1_f2 best_response_4 -1
 toll_t1_f2 equilibrium_1 -1
 toll_t2_f1 total 1
 toll_t2_f1 best_response_5 1
 toll_t2_f1 best_response_6 1
 toll_t2_f1 best_response_7 1
 toll_t2_f1 best_response_8 1
 toll_t2_f1 equilibrium_2 1
 toll_t2_f2 total 1
 toll_t2_f2 best_response_5 -1
 toll_t2_f2 best_response_6 -1
 toll_t2_f2 best_response_7 -1
 toll_t2_f2 best_response_8 -1
 toll_t2_f2 equilibrium_2 -1
 toll_t3_f1 total 1
 toll_t3_f1 best_response_9 -1
 toll_t3_f1 best_response_10 -1
 toll_t3_f1 best_response_11 -1
 toll_t3_f1 best_response_12 -1
 toll_t3_f1 equilibrium_3 -1
 toll_t3_f2 total 1
 toll_t3_f2 best_response_9 1
 toll_t3_f2 best_response_10 1
 toll_t3_f2 best_response_11 1
 toll_t3_f2 best_response_12 1
 toll_t3_f2 equilibrium_3 1
 toll_t4_f1 total 1
 toll_t4_f1 best_response_13 -1
 toll_t4_f1 best_response_14 -1
 toll_t4_f1 best_response_15 -1
 toll_t4_f1 best_response_16 -1
 toll_t4_f1 equilibrium_4 -1
 toll_t4_f2 total 1
 toll_t4_f2 best_response_13 1
 toll_t4_f2 best_response_14 1
 toll_t4_f2 best_response_15 1
 toll_t4_f2 best_response_16 1
 toll_t4_f2 equilibrium_4 1
RHS
 right_side constant 1
 right_side one_turn_1 1
 right_side one_turn_2 1
 right_side one_turn_3 1
 right_side one_turn_4 1
 right_side one_player_1 1
 right_side one_player_2 1
 right_side one_player_3 1
 right_side one_player_4 1
 right_side one_load_1 1
 right_side load_1 -4
 right_side one_load_2 1
 right_side one_load_3 1
 right_side one_load_4 1
 right_side one_load_5 1
 right_side one_load_6 1
 right_side one_load_7 1
 right_side one_load_8 1
 right_side best_response_1 5
 right_side best_response_2 5
 right_side best_response_3 5
 right_side best_response_4 5
 right_side equilibrium_1 0.66666666666666667
 right_side best_response_5 5
 right_side best_response_6 5
 right_side best_response_7 5
 right_side best_response_8 5
 right_side equilibrium_2 0.66666666666666667
 right_side best_response_9 5
 right_side best_response_10 5
 right_side best_response_11 5
 right_side best_response_12 5
 right_side equilibrium_3 0.66666666666666667
 right_side best_response_13 5
 right_side best_response_14 5
 right_side best_response_15 5
 right_side best_response_16 5
 right_side equilibrium_4 0.66666666666666667
BOUNDS
 FX variable_bound one 1
 UP variable_bound plays_t1_1 1
 UP variable_bound plays_t1_2 1
 UP variable_bound plays_t1_3 1
 UP variable_bound plays_t1_4 1
 UP variable_bound plays_t2_1 1
 UP variable_bound plays_t2_2 1
 UP variable_bound plays_t2_3 1
 UP variable_bound plays_t2_4 1
 UP variable_bound plays_t3_1 1
 UP variable_bound plays_t3_2 1
 UP variable_bound plays_t3_3 1
 UP variable_bound plays_t3_4 1
 UP variable_bound plays_t4_1 1
 UP variable_bound plays_t4_2 1
 UP variable_bound plays_t4_3 1
 UP variable_bound plays_t4_4 1
 UP variable_bound load_f1_1_is_0 1
 UP variable_bound load_f1_1_is_1 1
 UP variable_bound load_f1_1_is_2 1
 UP variable_bound load_f1_1_is_3 1
 UP variable_bound load_f1_1_is_4 1
 UP variable_bound load_f1_2_is_0 1
 UP variable_bound load_f1_2_is_1 1
 UP variable_bound load_f1_2_is_2 1
 UP variable_bound load_f1_2_is_3 1
 UP variable_bound load_f1_2_is_4 1
 UP variable_bound load_f1_3_is_0 1
 UP variable_bound load_f1_3_is_1 1
 UP variable_bound load_f1_3_is_2 1
 UP variable_bound load_f1_3_is_3 1
 UP variable_bound load_f1_3_is_4 1
 UP variable_bound load_f1_4_is_0 1
 UP variable_bound load_f1_4_is_1 1
 UP variable_bound load_f1_4_is_2 1
 UP variable_bound load_f1_4_is_3 1
 UP variable_bound load_f1_4_is_4 1
 UP variable_bound load_f2_1_is_0 1
 UP variable_bound load_f2_1_is_1 1
 UP variable_bound load_f2_1_is_2 1
 UP variable_bound load_f2_2_is_0 1
 UP variable_bound load_f2_2_is_1 1
 UP variable_bound load_f2_2_is_2 1
 UP variable_bound load_f2_3_is_0 1
 UP variable_bound load_f2_3_is_1 1
 UP variable_bound load_f2_3_is_2 1
 UP variable_bound load_f2_4_is_0 1
 UP variable_bound load_f2_4_is_1 1
 UP variable_bound load_f2_4_is_2 1
 UP variable_bound toll_t1_f1 2
 UP variable_bound toll_t1_f2 2
 UP variable_bound toll_t2_f1 2
 UP variable_bound toll_t2_f2 2
 UP variable_bound toll_t3_f1 2
 UP variable_bound toll_t3_f2 2
 UP variable_bound toll_t4_f1 2
 UP variable_bound toll_t4_f2 2
ENDATA

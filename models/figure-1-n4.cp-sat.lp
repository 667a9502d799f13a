\ Tollcheck: the program of cp-sat for "figure-1-n4"
\ Size: 2 variables, 2 rows, 3 terms; formulation: lattice
\ Its optimum is the minimum toll under the goal stable.
\ HiGHS options: mip_rel_gap=0 mip_abs_gap=0
\ Any other solver needs its gap limits at 0, as in GLPK and SCIP.
\
\ The terminals play in these stages, and any that are in none of them last:
\ s1 (lattice): t3 t4
\
\ t1 is terminal "t1"
\ t2 is terminal "t2"
\ t3 is terminal "t3"
\ t4 is terminal "t4"
\ f1 is facility "f1"
\ f2 is facility "f2"
Minimize
 total: + 0 one + 0.5 s1_step_like_t3_from_0
Subject To
 constant: + one = 1
 flow_1: + s1_step_like_t3_from_0 = 1
 flow_2: + s1_step_like_t3_from_1 - s1_step_like_t3_from_0 = 0
Bounds
 one = 1
Binaries
 s1_step_like_t3_from_0 s1_step_like_t3_from_1
End

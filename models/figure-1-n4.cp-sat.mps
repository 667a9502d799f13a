* Tollcheck: the program of cp-sat for "figure-1-n4"
* Size: 2 variables, 2 rows, 3 terms; formulation: lattice
* Its optimum is the minimum toll under the goal stable.
* HiGHS options: mip_rel_gap=0 mip_abs_gap=0
* Any other solver needs its gap limits at 0, as in GLPK and SCIP.
*
* The terminals play in these stages, and any that are in none of them last:
* s1 (lattice): t3 t4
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
 E flow_1
 E flow_2
COLUMNS
 one total 0
 one constant 1
 MARKER 'MARKER' 'INTORG'
 s1_step_like_t3_from_0 total 0.5
 s1_step_like_t3_from_0 flow_1 1
 s1_step_like_t3_from_0 flow_2 -1
 s1_step_like_t3_from_1 flow_2 1
 MARKER 'MARKER' 'INTEND'
RHS
 right_side constant 1
 right_side flow_1 1
BOUNDS
 FX variable_bound one 1
 UP variable_bound s1_step_like_t3_from_0 1
 UP variable_bound s1_step_like_t3_from_1 1
ENDATA

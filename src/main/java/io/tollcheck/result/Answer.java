package io.tollcheck.result;

/** What a solver proposes. It may be wrong: only the checker says whether it is valid. */
public sealed interface Answer permits TollScheme, Matching {}
